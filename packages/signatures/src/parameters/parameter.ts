import { Any, RakuError, type, typeOf, type Type, type TypeLike } from '@rakuish/containers';
import { brief } from '@rakuish/containers/internal';
import type { Shape } from '../typing/parameters';
import type { Signature } from './signature';

export type ParameterKind = 'positional' | 'named' | 'slurpy' | 'slurpyNamed' | 'capture' | 'dispatcher';

/** The options of every builder, as the run time sees them. */
export interface Settings {
  name?: string;
  where?: unknown;
  default?: unknown;
  defaultFrom?: (...earlier: never[]) => unknown;
  required?: boolean;
  aliases?: readonly string[];
  is?: string;
  unpack?: Signature;
  /** How a slurpy turns its arguments into one value, and the sign that it prints with. */
  gather?: [sign: string, collect: (values: unknown[]) => unknown];
}

export function malformed(code: string, problem: string): RakuError {
  return new RakuError(`X::Parameter::${code}`, `Malformed signature: ${problem}`);
}

const SIGILS: Record<string, string> = { Positional: '@', Associative: '%', Callable: '&' };

/**
 * One parameter, as a builder made it.
 * @example
 * const [first] = signature(optional(Int, { name: 'n' })).parameters;
 * [first?.name, first?.type, first?.required]; // => (n (Int) False)
 */
export class Parameter<out S extends Shape = Shape> {
  /** @hidden */
  declare readonly '~shape': S;
  /** @internal The name by which worker threads know this class. */
  static readonly portable = 'Parameter';
  readonly kind: ParameterKind;
  /** Empty if it has none. */
  readonly name: string;
  readonly type: Type;
  /** Whether a call must give it. */
  readonly required: boolean;
  /** @internal The value that it must be, if it is a literal. */
  readonly literal: unknown;
  /** @internal */
  readonly settings: Settings;

  /** @internal */
  constructor(kind: ParameterKind, spec: unknown = Any, settings: Settings = {}) {
    const isLiteral = /string|number|bigint|boolean/.test(typeof spec);
    this.kind = kind;
    this.name = settings.name ?? '';
    this.type = isLiteral ? typeOf(spec) : type(spec as TypeLike);
    this.literal = isLiteral ? spec : undefined;
    this.required = !!settings.required;
    this.settings = settings;
    const { is, default: fallback, defaultFrom } = settings;
    const hasDefault = 'default' in settings || defaultFrom;
    if (is && !/^(rw|copy|raw)$/.test(is))
      throw malformed('InvalidTrait', `is must be rw, copy or raw, but got ${brief(is)}`);
    if (is === 'rw' && kind === 'positional' && !this.required)
      throw malformed('InvalidTrait', 'an optional parameter cannot be rw');
    if (hasDefault && (this.required || !/^(positional|named)$/.test(kind)))
      throw malformed('Default', 'only an optional parameter can have a default');
    if (fallback !== undefined && !this.type.refinement.convert && !this.type.admits(fallback)) {
      throw malformed(
        'Default::TypeCheck',
        `the default ${brief(fallback)} is not of type ${this.type.name}`,
      );
    }
  }

  /** @internal The names that a call may give it under. */
  get names(): string[] {
    return this.kind === 'named' ? [this.name, ...(this.settings.aliases ?? [])] : [];
  }

  /** @internal Whether it asks more of a value than a nominal type. */
  get isConstrained(): boolean {
    return (
      this.type.refinement.tests.length > 0 || this.literal !== undefined || this.settings.where !== undefined
    );
  }

  /** @internal The type that dispatch ranks it by: a coercing parameter takes anything. */
  get nominal(): Type {
    return this.type.refinement.convert ? Any : this.type.nominal;
  }

  /** The parameter as Raku would write it. */
  toString(): string {
    const { kind, name, type: declared, literal, settings } = this;
    if (literal !== undefined && kind === 'positional') return brief(literal);
    const [typeName = '', inlineWhere] = declared.name.split(' where');
    const sigil = SIGILS[typeName];
    let text = (sigil ?? '$') + name;
    if (kind === 'named')
      text =
        (settings.aliases ?? []).reduce((inner, alias) => `:${alias}(${inner})`, `:${text}`) +
        (this.required ? '!' : '');
    else if (kind !== 'positional') text = (settings.gather?.[0] ?? (kind === 'capture' ? '|' : '*%')) + name;
    const fallback = 'default' in settings ? brief(settings.default) : settings.defaultFrom && '{ ... }';
    if (kind === 'positional' && !this.required && !fallback) text += '?';
    return [
      !sigil && typeName !== 'Any' && typeName,
      text,
      settings.is && `is ${settings.is}`,
      settings.unpack?.toString(),
      (inlineWhere ?? settings.where) !== undefined && 'where { ... }',
      fallback && `= ${fallback}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}
