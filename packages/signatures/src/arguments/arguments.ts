import {
  brief,
  invalidArgument,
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
  /** @internal */
  static get '@rakuish/portable'(): string {
    return 'NamedArgs';
  }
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
