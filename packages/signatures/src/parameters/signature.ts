import { Any, decont, type Type } from '@rakuish/containers';
import {
  brief,
  builtIn,
  invalidArgument,
  isArray,
  RakuValue,
  type Style,
} from '@rakuish/containers/internal';
import { partsOfCapture, type Arguments } from '../arguments/arguments';
import { unpack } from '../arguments/unpack';
import { Refusal } from './binding';
import type { BuiltParameter } from './built-parameter';
import { takesAllCallsOf } from './compare';
import { isNamed, Parameter, type ParameterKind } from './parameter';
import { spellParameters } from './spelling';
import type { ParameterSpec } from './typing';

const SignatureType = /* @__PURE__ */ builtIn('Signature', [Any]);

// By shape, so that parameters from another installed copy pass too.
const isParameter = (spec: unknown): spec is Parameter =>
  typeof spec === 'object' && spec !== null && 'precheck' in spec;

/**
 * A list of parameters. As a matcher, it takes a capture that would bind, or a signature all of whose calls would; one
 * made by `signature` also takes a list or a hash.
 * @example
 * const shape: Signature = signature(Int, optional(Str));
 * [shape.arity, shape.count]; // => (1 2)
 */
export class Signature extends RakuValue {
  /** @internal */
  static get '@rakuish/class'(): string {
    return 'Signature';
  }
  readonly parameters: readonly Parameter[];
  /** The fewest positional arguments that it takes. */
  readonly arity: number;
  /** The most positional arguments that it takes. */
  readonly count: number;
  /** @internal */
  readonly positional: readonly Parameter[];
  /** @internal What takes the arguments after those, if it has a type for each. */
  readonly rest: Parameter | undefined;
  /** @internal */
  readonly named: readonly BuiltParameter[];
  /** @internal Whether it takes named arguments that it does not name. */
  readonly takesAnyName: boolean;
  /** @internal Whether only binding can tell if a call fits. Such candidates are tried in declared order. */
  readonly isConstrained: boolean;

  /** @internal */
  constructor(
    specs: readonly ParameterSpec[],
    /** @internal Takes a topic apart. It is passed in, so that bundles without `signature` can leave it out. */
    private readonly partsOf?: typeof unpack,
  ) {
    super();
    if (!isArray(specs)) throw invalidArgument('The parameters', 'an array, such as [Int, Str]', specs);
    const parameters = specs.map((spec) => (isParameter(spec) ? spec : new Parameter(spec)));
    const ofKind = (...kinds: ParameterKind[]): Parameter[] =>
      parameters.filter(({ kind }) => kinds.includes(kind));
    for (const parameter of parameters) parameter.checkPlace?.(parameters);
    this.parameters = parameters;
    this.positional = ofKind('positional');
    this.rest = ofKind('slurpy').find(({ settings }) => !settings?.gather);
    this.named = parameters.filter(isNamed);
    this.arity = this.positional.filter(({ required }) => required).length;
    this.count = ofKind('slurpy', 'capture').length ? Infinity : this.positional.length;
    this.takesAnyName = ofKind('slurpyNamed', 'capture').length > 0;
    this.isConstrained = parameters.some((parameter) => parameter.isConstrained || parameter.needsTrial);
  }

  /** @internal */
  static get rakuType(): Type {
    return SignatureType;
  }

  /** @internal */
  static get '@rakuish/portable'(): string {
    return 'Signature';
  }

  /**
   * The parameters as Raku would write them.
   * @example
   * signature(Int, named('loud', Bool)).toString(); // => (Int $, Bool :$loud)
   */
  override toString(): string {
    return spellParameters(this.parameters);
  }

  /** @internal The parameter that checks the positional argument at `index`. */
  parameterAt(index: number): Parameter | undefined {
    return this.positional[index] ?? this.rest;
  }

  /** @internal The first phase of dispatch: counts, names, and the nominal types of the positional `values`. */
  precheck(args: Arguments, values: readonly unknown[]): Refusal | undefined {
    const { arity, count } = this;
    const given = values.length;
    if (given < arity || given > count) return new Refusal(() => wrongNumber(this, given));
    const binding = { signature: this, args };
    const [missing, extra] = this.named[0]?.checkNames(binding) ?? [undefined, args.named];
    let refusal =
      extra.size && !this.takesAnyName
        ? new Refusal(() => `it takes no named argument ${brief([...extra.keys()][0])}`)
        : missing;
    for (let i = 0; !refusal && i < given; i++)
      refusal = this.parameterAt(i)?.precheck(binding, args.positional[i], values[i]);
    return refusal;
  }

  /** @internal The body's arguments for a call, or why there are none. `prechecked` is the values that have passed `precheck`. */
  bind(
    args: Arguments,
    prechecked?: readonly unknown[],
    dispatcher?: () => unknown,
    bound: unknown[] = [],
  ): unknown[] | Refusal {
    const values = prechecked ?? args.positional.map(decont);
    let refusal = prechecked ? undefined : this.precheck(args, values);
    const binding = { signature: this, args, values, taken: 0, bound, dispatcher };
    for (const parameter of this.parameters) refusal ??= parameter.bind(binding);
    return refusal ?? bound;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    if (topic instanceof Signature) return takesAllCallsOf(this, topic);
    const args = this.partsOf?.(topic, this.named) ?? partsOfCapture(topic);
    return !!args?.positional && Array.isArray(this.bind(args));
  }

  /** @internal */
  override eqvParts(): readonly unknown[] {
    return this.parameters;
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

function wrongNumber({ arity, count, named }: Signature, given: number): string {
  const advice = named.length && given > count ? '; give named arguments as namedArgs({ … })' : '';
  const limit = given < arity ? arity : count;
  const side = given < arity ? 'at least ' : 'at most ';
  return `it takes ${arity === count ? '' : side}${limit} argument${limit === 1 ? '' : 's'}, but got ${given}${advice}`;
}

/**
 * Raku's `:(…)`.
 * @example
 * raku(signature(Int, slurpy({ name: 'rest' }))); // => :(Int $, *@rest)
 */
export function signature(...parameters: ParameterSpec[]): Signature {
  return new Signature(parameters, unpack);
}
