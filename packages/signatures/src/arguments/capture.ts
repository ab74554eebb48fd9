import { Any, decont, type Type } from '@rakuish/containers';
import {
  brief,
  builtIn,
  invalidArgument,
  isIdentifier,
  kindOf,
  NAMED_ARGS,
  RakuValue,
  VALUE,
  type Layout,
} from '@rakuish/containers/internal';

/** Arguments taken apart. The values may be in containers. */
export interface Arguments {
  positional: readonly unknown[];
  named: ReadonlyMap<string, unknown>;
}

export const NO_NAMES: ReadonlyMap<string, unknown> = /* @__PURE__ */ new Map();

/**
 * The named arguments of a call, made by `namedArgs`.
 * @example
 * const options: NamedArgs<{ loud: boolean }> = namedArgs({ loud: true });
 * sub([named('loud', Bool)], (loud) => loud)(options); // => True
 */
export class NamedArgs<out N = Record<string, unknown>> extends RakuValue {
  /** @hidden */
  declare readonly '~named': N;
  /** @internal The name by which worker threads know this class. */
  static readonly portable = 'NamedArgs';
  /** @internal */
  declare readonly values: Record<string, unknown>;

  /** @internal */
  constructor(values: object) {
    super();
    this.values = values as Record<string, unknown>;
  }

  /** @internal */
  override kindFlags(): number {
    return VALUE | NAMED_ARGS;
  }

  /** @internal */
  inspected(): unknown {
    return this.values;
  }

  /** @internal */
  layout(): Layout {
    return { open: '|', parts: [this.values], between: '', close: '' };
  }
}

/**
 * Marks an object, given last, as named arguments. A plain object is positional.
 * @example
 * sub([named('by', Int, { default: 1 })], (by) => by)(namedArgs({ by: 5 })); // => 5
 */
export function namedArgs<N extends object>(values: N): NamedArgs<N> {
  if (typeof values !== 'object' || values === null)
    throw invalidArgument('Named arguments', 'an object', values);
  return new NamedArgs(values);
}

/** Of several `namedArgs`, as a spread capture may leave, the later win. */
export function split(args: readonly unknown[]): Arguments {
  if (!args.some((arg) => kindOf(arg) & NAMED_ARGS)) return { positional: args, named: NO_NAMES };
  const named = args.flatMap((arg) =>
    kindOf(arg) & NAMED_ARGS ? Object.entries((arg as NamedArgs).values) : [],
  );
  return { positional: args.filter((arg) => !(kindOf(arg) & NAMED_ARGS)), named: new Map(named) };
}

export function join({ positional, named }: Arguments): unknown[] {
  return named.size ? [...positional, new NamedArgs(Object.fromEntries(named))] : [...positional];
}

export function describe({ positional, named }: Arguments): string {
  return `(${[...positional.map((arg) => brief(arg)), ...[...named].map(([name, arg]) => `${name}: ${brief(arg)}`)].join(', ')})`;
}

/** An object without a prototype, so that every name is an ordinary one. */
export function recordOf(named: Arguments['named']): Record<string, unknown> {
  const record = Object.create(null) as Record<string, unknown>;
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
  static readonly rakuType: Type = /* @__PURE__ */ builtIn('Capture', [Any]);
  /** @internal */
  static readonly portable = 'Capture';
  /** @internal */
  readonly parts: Arguments;

  /** @internal */
  constructor(parts: Arguments) {
    super();
    this.parts = parts;
  }

  /** The values of the positional arguments. */
  get positionals(): A extends [...infer Front, NamedArgs<unknown>] ? Front : A {
    return this.parts.positional.map(decont) as never;
  }

  /** The values of the named arguments. */
  get named(): Record<string, unknown> {
    return recordOf(this.parts.named);
  }

  /** The number of positional arguments. */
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
