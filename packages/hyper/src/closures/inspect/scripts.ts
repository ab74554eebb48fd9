import type { Debugger } from 'node:inspector';
import { sep } from 'node:path';
import { expectPresent } from '../../invariants';
import { fileOf } from '../../modules/callers';
import { inspecting, inspector } from './inspector';

/** A text that the engine has compiled: a module, a bundle, or generated code. */
export class Script {
  readonly url: string;
  readonly file: string | undefined;
  readonly length: number;
  readonly sourceMapUrl: string | undefined;
  private readonly start: { line: number; column: number };
  private text: string | undefined;
  private starts: number[] | undefined;

  constructor(
    private readonly id: string,
    announced: Debugger.ScriptParsedEventDataType,
  ) {
    this.url = announced.url;
    this.file = fileOf(announced.url);
    this.length = announced.length ?? 0;
    // An inline map can be large, and is in the source anyway.
    this.sourceMapUrl = announced.sourceMapURL?.startsWith('data:') ? 'data:' : announced.sourceMapURL;
    this.start = { line: announced.startLine, column: announced.startColumn };
  }

  get source(): string {
    this.text ??= inspecting(() => {
      inspector().startDebugger();
      const params = { scriptId: this.id };
      return inspector().ask<Debugger.GetScriptSourceReturnType>('Debugger.getScriptSource', params)
        .scriptSource;
    });
    return this.text;
  }

  private get lineStarts(): number[] {
    const ends = (): number[] =>
      Array.from(this.source.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length);
    this.starts ??= [0, ...ends()];
    return this.starts;
  }

  positionAt(offset: number): [line: number, column: number] {
    let [index, end] = [0, this.lineStarts.length];
    while (end - index > 1) {
      const middle = (index + end) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) index = middle;
      else end = middle;
    }
    return [index + this.start.line, offset - (this.lineStarts[index] ?? 0)];
  }

  offsetOf(line: number, column: number): number {
    const index = line - this.start.line;
    return (this.lineStarts[index] ?? 0) + column - (index ? 0 : this.start.column);
  }
}

const scripts = new Map<string, Script>();

export function scriptWithId(id: string): Script {
  const known = scripts.get(id);
  if (known) return known;
  const announced = inspecting(() => inspector().startDebugger());
  // Those that are not announced have been collected.
  if (scripts.size > announced.size)
    for (const old of scripts.keys()) if (!announced.has(old)) scripts.delete(old);
  for (const [each, params] of announced) if (!scripts.has(each)) scripts.set(each, new Script(each, params));
  return expectPresent(scripts.get(id), 'the debugger to announce the script of a live function');
}

/** The scripts in a folder, as far as they have been announced. */
export function scriptsUnder(folder: string): Script[] {
  return [...scripts.values()].filter(({ file }) => file?.startsWith(folder + sep));
}

/** The scripts that are loaded now. */
export function knownScripts(): Script[] {
  return Array.from(inspecting(() => inspector().startDebugger()).keys(), scriptWithId);
}

/** The files of the ES modules that are loaded, oldest first. */
export function moduleFiles(): string[] {
  const announced = [...inspecting(() => inspector().startDebugger()).values()];
  return announced
    .filter(({ isModule }) => isModule)
    .sort((a, b) => Number(a.scriptId) - Number(b.scriptId))
    .flatMap(({ url }) => fileOf(url) ?? []);
}
