import { Any, decont, type Type } from '@rakuish/containers';
import { builtIn, isIdentifier, RakuValue, type Layout } from '@rakuish/containers/internal';
import { describe, join, split, type Arguments, type NamedArgs } from './arguments';

const CaptureType = /* @__PURE__ */ builtIn('Capture', [Any]);

/** An object without a prototype, so that every name is an ordinary one. */
export function objectOf(named: Arguments['named']): Record<string, unknown> {
  const record: Record<string, unknown> = { __proto__: null };
  for (const [name, arg] of named) record[name] = decont(arg);
  return record;
}

/**
 * The arguments of a call, as a value. Spread it to make the call.
 * @example
 * const args: Capture<[number, number]> = capture(2, 3);
 * sub([Int, Int], (a, b) => a * b)(...args.positionals); // => 6
 */
export class Capture<out A extends unknown[] = unknown[]> extends RakuValue {
  /** @internal */
  static get '@rakuish/class'(): string {
    return 'Capture';
  }
  /** @internal */
  static get rakuType(): Type {
    return CaptureType;
  }
  /** @internal */
  static get '@rakuish/portable'(): string {
    return 'Capture';
  }
  /** @internal */
  readonly parts: Arguments;

  /** @internal */
  constructor(parts: Arguments) {
    super();
    this.parts = parts;
  }

  /** The values of the positional arguments. */
  get positionals(): A extends [...infer Front, NamedArgs<unknown>] ? Front : A {
    // `capture` took `A` from these very arguments.
    return this.parts.positional.map(decont) as never;
  }

  /** The values of the named arguments. */
  get named(): Record<string, unknown> {
    return objectOf(this.parts.named);
  }

  /**
   * The number of positional arguments.
   * @example
   * capture(1, 2, namedArgs({ by: 3 })).elems(); // => 2
   */
  elems(): number {
    return this.parts.positional.length;
  }

  /** The arguments as they were given, so containers stay assignable. */
  [Symbol.iterator](): Iterator<A[number]> {
    return join(this.parts).values();
  }

  /** @internal */
  override truth(): boolean {
    return this.elems() + this.parts.named.size > 0;
  }

  /** @internal */
  override eqvParts(): unknown[] {
    return [this.parts.positional, this.parts.named];
  }

  /** @internal */
  inspected(): unknown {
    return `\\${describe(this.parts)}`;
  }

  /** @internal */
  layout(): Layout {
    const parts = [...this.parts.positional];
    const between: string[] = parts.map((_, i) => (i ? ', ' : ''));
    let close = '';
    for (const [name, arg] of [...this.parts.named].sort(([a], [b]) => (a < b ? -1 : 1))) {
      between.push(
        `${close}${parts.length ? ', ' : ''}${isIdentifier(name) ? `:${name}(` : `${JSON.stringify(name)} => `}`,
      );
      close = isIdentifier(name) ? ')' : '';
      parts.push(arg);
    }
    return { open: '\\(', parts, between, close: `${close})` };
  }
}

/**
 * Raku's `\(…)`.
 * @example
 * smartmatch(capture(1, 'a'), signature(Int, Str)); // => True
 */
export function capture<A extends unknown[]>(...args: A): Capture<A> {
  return new Capture(split(args));
}
