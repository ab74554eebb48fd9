// What a worker will load for itself, as far as the text of the code shows it.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireFrom } from '../modules/require';
import { specifiersIn } from '../modules/specifiers';
import { packageAt } from '../modules/package-at';
import { fs } from '../realm';
import type { Node } from '../closures';
import { digestOf, findPackage, placeOf, type Expectation } from './places';

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/.#][^/]*/;

/** Each is read on every run. */
const MOST_FILES = 1000;

class Expectations {
  readonly all: Expectation[] = [];
  /** Of the captured functions, and of the files that have been followed. */
  readonly texts: string[] = [];
  private readonly seen = new Set<string>();

  /** The project's own files are followed; a package's version stands for all of it. */
  addFile(file: string): void {
    if (!this.isNew(file) || packageAt(file) || this.all.length >= MOST_FILES || !fs().existsSync(file))
      return;
    const text = fs().readFileSync(file, 'utf8');
    this.all.push({ file: placeOf(file), digest: digestOf(text) });
    this.texts.push(text);
    this.addImports(text, file, []);
  }

  /** `captured` is the modules that travel as copies. */
  addImports(code: string, from: string, captured: string[]): void {
    for (const specifier of specifiersIn(code)) {
      if (captured.includes(specifier)) continue;
      if (specifier.startsWith('.')) this.addRelative(specifier, from);
      else this.addPackage(PACKAGE_NAME.exec(specifier)?.[0], from);
    }
  }

  private addRelative(specifier: string, from: string): void {
    let file;
    try {
      file = requireFrom(from).resolve(specifier);
    } catch {
      // It is in a comment or a string, or the worker's own loading will report it.
      return;
    }
    this.addFile(file);
  }

  private addPackage(name: string | undefined, from: string): void {
    const found = name && this.isNew(`${name} ${dirname(from)}`) && findPackage(name, dirname(from));
    if (name && found) this.all.push({ from: placeOf(from), name, version: found.version });
  }

  private isNew(key: string): boolean {
    return !this.seen.has(key) && !!this.seen.add(key);
  }
}

export function expectationsOf(nodes: readonly Node[]): Pick<Expectations, 'all' | 'texts'> {
  const expectations = new Expectations();
  for (const node of nodes) {
    if (node.type === 'task' && node.url.startsWith('file:')) expectations.addFile(fileURLToPath(node.url));
    if (node.type !== 'function') continue;
    expectations.texts.push(node.code);
    const held = node.parts.map((part) => (Array.isArray(part) ? nodes[~part[0]] : undefined));
    const links = [node.module, ...held.map((each) => (each?.type === 'require' ? each.module : undefined))];
    for (const link of links)
      if (link)
        expectations.addImports(
          node.code,
          link.file,
          link.loaded.map(([specifier]) => specifier),
        );
  }
  return expectations;
}
