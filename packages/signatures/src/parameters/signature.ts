import { Any, type Type } from '@rakuish/containers';
import { builtIn, invalidArgument, RakuValue, type Style } from '@rakuish/containers/internal';
import { bind, Refusal } from '../binding/bind';
import { unpack } from '../binding/unpack';
import type { ParameterSpec } from '../typing/parameters';
import { malformed, Parameter } from './parameter';

function check(parameters: readonly Parameter[]): void {
  let closer: Parameter | undefined;
  let optional: Parameter | undefined;
  const names = new Set<string>();
  for (const parameter of parameters) {
    const { kind, required } = parameter;
    const blocker = closer ?? (required ? optional : undefined);
    const isPositional = kind === 'positional' || kind === 'slurpy';
    if (blocker && (isPositional || (kind === 'capture' && closer))) {
      throw malformed(
        'WrongOrder',
        `${parameter.toString()} cannot follow ${blocker.toString()}; order them required, optional, slurpy`,
      );
    }
    if (kind === 'slurpy' || kind === 'capture') closer = parameter;
    else if (isPositional && !required) optional = parameter;
    for (const name of kind === 'slurpyNamed' ? ['*%'] : parameter.names) {
      if (names.has(name)) throw malformed('NameClash', `the name ${name} is used twice`);
      names.add(name);
    }
  }
}

/**
 * A list of parameters. As a matcher, it takes a capture, list or hash that would bind.
 * @example
 * const shape: Signature = signature(Int, optional(Str));
 * [shape.arity, shape.count]; // => (1 2)
 */
export class Signature extends RakuValue {
  /** @internal */
  static readonly rakuType: Type = /* @__PURE__ */ builtIn('Signature', [Any]);
  /** @internal */
  static readonly portable = 'Signature';
  readonly parameters: readonly Parameter[];
  /** The fewest positional arguments that it takes. */
  readonly arity: number;
  /** The most positional arguments that it takes. */
  readonly count: number;
  /** @internal */
  readonly positional: readonly Parameter[];
  /** @internal */
  readonly named: readonly Parameter[];
  /** @internal Whether it takes named arguments that it does not name. */
  readonly takesAnyName: boolean;
  /** @internal Whether only binding can tell if a call fits. Such candidates are tried in declared order. */
  readonly isConstrained: boolean;

  /** @internal */
  constructor(specs: readonly ParameterSpec[]) {
    super();
    if (!Array.isArray(specs) || specs.includes(undefined as never))
      throw invalidArgument('A signature', 'an array of parameters', specs);
    const parameters = (specs as unknown[]).map((spec) =>
      (spec as Partial<Parameter> | null)?.settings
        ? (spec as Parameter)
        : new Parameter('positional', spec, { required: true }),
    );
    check(parameters);
    const has = (...kinds: string[]): boolean => parameters.some(({ kind }) => kinds.includes(kind));
    this.parameters = parameters;
    this.positional = parameters.filter(({ kind }) => kind === 'positional');
    this.named = parameters.filter(({ kind }) => kind === 'named');
    this.arity = this.positional.filter(({ required }) => required).length;
    this.count = has('slurpy', 'capture') ? Infinity : this.positional.length;
    this.takesAnyName = has('slurpyNamed', 'capture');
    this.isConstrained =
      has('named') || parameters.some((parameter) => parameter.isConstrained || parameter.settings.unpack);
  }

  /** The parameters as Raku would write them. */
  override toString(): string {
    return `(${this.parameters.filter(({ kind }) => kind !== 'dispatcher').join(', ')})`;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    const args = unpack(topic);
    return !!args && !(bind(this, args) instanceof Refusal);
  }

  /** @internal */
  override eqvParts(): unknown[] {
    return this.parameters.flatMap(({ kind, name, type, literal, settings }) => [
      kind,
      name,
      type,
      literal,
      settings,
    ]);
  }

  /** @internal */
  inspected(): string {
    return this.layout('raku');
  }

  /** @internal */
  layout(style: Style): string {
    return (style === 'raku' ? ':' : '') + this.toString();
  }
}

/**
 * Raku's `:(…)`.
 * @example
 * raku(signature(Int, slurpy({ name: 'rest' }))); // => :(Int $, *@rest)
 */
export function signature(...parameters: ParameterSpec[]): Signature {
  return new Signature(parameters);
}
