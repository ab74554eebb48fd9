/** Where the switch is kept, so that it holds for every installed copy. Nothing is put there until it is used. */
const SWITCH: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.codeGeneration');
const shared: typeof globalThis & { [SWITCH]?: boolean } = globalThis;

let forbidden = false;
let serial = 0;

/**
 * Switches the generated code behind list pipelines and dispatch on or off. Results are the same either way.
 * Where the platform forbids generating code it goes off by itself, after one refused attempt.
 * @example
 * setCodeGeneration(false);
 * upto(5000).map((n) => n * 2).sum(); // => 24995000
 * setCodeGeneration(true);
 */
export function setCodeGeneration(enabled: boolean): void {
  Object.defineProperty(shared, SWITCH, { value: !!enabled, configurable: true, writable: true });
}

export function canGenerate(): boolean {
  return shared[SWITCH] !== false && !forbidden;
}

/** Lines of generated code. They may be nested in arrays, and `false` stands for none. */
export type Code = string | false | readonly Code[];

function linesOf(code: Code): string[] {
  if (typeof code === 'string') return code ? code.split('\n') : [];
  return code ? code.flatMap(linesOf) : [];
}

/** `opening { … }`, with the body indented. */
export function braced(opening: string, ...body: Code[]): Code {
  return [`${opening} {`, linesOf(body).map((line) => `  ${line}`), '}'];
}

/**
 * Runs `body` with `constants` in scope, and returns what it returns; `undefined` if code cannot be generated.
 * `body` must be made of the library's own text alone: users' values go in `constants`. Stack traces and debuggers
 * show it under `name`.
 */
export function generate<F>(name: string, constants: Record<string, unknown>, body: Code): F | undefined {
  if (!canGenerate()) return undefined;
  const text = linesOf([
    "'use strict';",
    body,
    // Engines share type feedback between equal texts, which the serial number prevents.
    `//# sourceURL=rakuish-generated/${name}-${serial++}.js`,
  ]).join('\n');
  try {
    // As parameters, the constants need no check that they are initialised, which keeps the code short enough to inline.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const run = new Function(...Object.keys(constants), text);
    // Only the caller, who wrote the text, knows what it returns.
    return run.call(undefined, ...Object.values(constants)) as F;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    forbidden = true;
    return undefined;
  }
}

/** The values that a piece of generated code uses. Users' values, names and texts enter it in no other way. */
export class Constants {
  private count = 0;

  /** `byName` starts with those that have fixed names. */
  constructor(readonly byName: Record<string, unknown>) {}

  /** A name that nothing else in the code has. `role` is this library's word for what it will hold. */
  fresh(role: string): string {
    return `${role}${this.count++}`;
  }

  /** The variable that holds `value`. */
  name(role: string, value: unknown): string {
    const name = this.fresh(role);
    this.byName[name] = value;
    return name;
  }
}
