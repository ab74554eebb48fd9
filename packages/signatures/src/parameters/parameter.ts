import { Any, definite, smartmatch, typeOf, type Type } from '@rakuish/containers';
import {
  brief,
  coerced,
  converts,
  isDataCheck,
  isDataType,
  isFailure,
  isJunction,
  isListLike,
  isOpaque,
  kindOf,
  ONE_SHOT,
  REFUSED,
  rereadable,
  sketch,
  take,
  toType,
  TYPE,
  whyRefused,
} from '@rakuish/containers/internal';
import { Refusal, withType, type Binding, type Trial } from './binding';
import type { BuiltParameter, Settings } from './built-parameter';
import type { Signature } from './signature';
import { spellType } from './spelling';
import type { Shape } from './typing';

export type ParameterKind = 'positional' | 'named' | 'slurpy' | 'slurpyNamed' | 'capture' | 'dispatcher';

export const PASSES_WHERE = 'a value that passes its where test';
const MISTYPED = 'X::TypeCheck::Binding::Parameter';

/** A Seq as a List, so that it can be read more than once. */
export function cached(value: unknown): unknown {
  return kindOf(value) & ONE_SHOT && isListLike(value) ? rereadable(value) : value;
}

/** The nominal check. One that would run the user's code is put off until the candidate's turn has come. */
function mayFit(nominal: Type, value: unknown): boolean {
  if (isOpaque(nominal) && !(kindOf(value) & TYPE)) return !isJunction(value);
  return nominal.admits(value) || (nominal.key === 'Positional' && (kindOf(value) & ONE_SHOT) !== 0);
}

const constrains = ({ nominal, refinement }: Type): boolean =>
  refinement.tests.length > 0 || (isDataType(nominal) && nominal.isConstrained);

// This class is all that a bare type or literal needs. What the builders add is in a subclass, which a bundle
// without them leaves out.
/**
 * One parameter of a signature. Its members answer what those of Raku's `Parameter` do.
 * @example
 * const [first] = signature(optional(Int, { name: 'n' })).parameters;
 * [first?.name, first?.type, first?.required]; // => (n (Int) False)
 */
export class Parameter<out S extends Shape = Shape> {
  /** @hidden */
  declare readonly '~shape': S;
  readonly kind: ParameterKind;
  /** Empty if it has none. */
  readonly name: string;
  readonly type: Type;
  /** Whether a call must give it. */
  readonly required: boolean;
  /** @internal The value that it must be, if it is a literal. */
  readonly literal: unknown;
  /** @internal The type that dispatch ranks it by. For a coercion, that is its source. */
  readonly nominal: Type;
  /** @internal Whether it asks more of a value than a nominal type. */
  isConstrained: boolean;
  /** @internal Whether only binding can tell if a call fits it, though it does not count as constrained in ranking. */
  needsTrial: boolean;
  /** @internal What a builder was given. */
  declare readonly settings?: Settings;

  /** @internal */
  constructor(spec: unknown, kind: ParameterKind = 'positional', name = '', required = true) {
    const isLiteral = /string|number|bigint|boolean/.test(typeof spec);
    this.kind = kind;
    this.name = name;
    this.required = required;
    this.type = isLiteral ? typeOf(spec) : toType(spec);
    this.literal = isLiteral ? spec : undefined;
    const { convert, from = Any, capture } = this.type.refinement;
    this.nominal = (convert ? from : this.type).nominal;
    this.isConstrained = isLiteral || constrains(this.type) || constrains(from);
    this.needsTrial = !!capture;
  }

  /** @internal */
  static get '@rakuish/portable'(): string {
    return 'Parameter';
  }

  /** Whether it takes one argument, which a call may leave out. */
  get optional(): boolean {
    return !this.required && (this.kind === 'positional' || this.kind === 'named');
  }

  /** Whether it takes one argument by position. */
  get positional(): boolean {
    return this.kind === 'positional';
  }

  /** Whether it takes named arguments. */
  get named(): boolean {
    return this.kind === 'named' || this.kind === 'slurpyNamed';
  }

  /** The names that a call may give it under. */
  get namedNames(): string[] {
    return isNamed(this) ? [...this.names] : [];
  }

  /** Whether it collects the other positional or named arguments. */
  get slurpy(): boolean {
    return this.kind === 'slurpy' || this.kind === 'slurpyNamed';
  }

  /** Whether it is a `captureParam`. */
  get capture(): boolean {
    return this.kind === 'capture';
  }

  /** Whether it demands an assignable container. */
  get rw(): boolean {
    return this.settings?.is === 'rw';
  }

  /** Whether the body gets a copy. */
  get copy(): boolean {
    return this.settings?.is === 'copy';
  }

  /** Whether the body gets whatever came. */
  get raw(): boolean {
    return this.settings?.is === 'raw' || this.capture;
  }

  /** Whether it is none of `rw`, `copy` and `raw`. */
  get readonly(): boolean {
    return !this.rw && !this.copy && !this.raw;
  }

  /** A function that gives its default from the body's earlier arguments, if it has one. */
  get default(): ((...earlier: unknown[]) => unknown) | undefined {
    const { settings } = this;
    return settings && 'default' in settings ? () => settings.default : settings?.defaultFrom;
  }

  /** Its type without `where`, `.D` or a coercion's source. */
  get nominalType(): Type {
    return this.type.nominal;
  }

  /** What a value must match besides: a literal, the tests of its type, and its `where`. */
  get constraints(): unknown[] {
    const all = [this.literal, ...this.type.refinement.tests, this.settings?.where];
    return all.filter((constraint) => constraint !== undefined);
  }

  /** `:D`, `:U` or nothing. */
  get modifier(): string {
    const { definiteness } = this.type.refinement;
    if (definiteness === undefined) return '';
    return definiteness ? ':D' : ':U';
  }

  /** What it converts to, if it is a coercion. */
  get coerceType(): Type | undefined {
    return this.type.refinement.convert && this.type.nominal;
  }

  /** What it is written with in Raku: `$`, `@`, `%`, `&` or `|`. */
  get sigil(): string {
    if (this.slurpy) return this.named ? '%' : '@';
    return this.capture ? '|' : spellType(this.type).sigil;
  }

  /** The signature that it unpacks its value with. */
  get subSignature(): Signature | undefined {
    return this.settings?.unpack;
  }

  /** @internal Whether `undefined` counts as no argument. */
  get takesUndefined(): boolean {
    return false;
  }

  /** @internal What it holds when its argument is missing. */
  get fallback(): unknown {
    return this.settings && 'default' in this.settings ? this.settings.default : this.type.nominal;
  }

  /**
   * The parameter as Raku would write it.
   * @example
   * optional(Int, { name: 'n', default: 1 }).toString(); // => Int $n = 1
   */
  toString(): string {
    if (this.literal !== undefined && this.kind === 'positional') return sketch(this.literal);
    const { before, sigil, after } = spellType(this.type);
    return (before && `${before} `) + this.spell(sigil) + after;
  }

  /** @internal Throws if it does not fit among `parameters`. */
  checkPlace?(parameters: readonly Parameter[]): void;

  /** @internal For `is: 'copy'`. */
  copyOf?(value: unknown): unknown;

  /** Binds the parts of `value` to the sub-signature, adding them to `bound`. @internal */
  bindParts?(trial: Trial, value: unknown, bound: unknown[]): Refusal | undefined;

  /** The sub-signature's refusal, as the parameter's. @internal */
  inParts?(refusal: Refusal): Refusal;

  /** @internal What it is, in ranking, for an argument that needs no converting. */
  unconverted(): Parameter {
    if (!this.coerceType) return this;
    const twin = { ...this, nominal: this.coerceType };
    Reflect.setPrototypeOf(twin, Reflect.getPrototypeOf(this));
    return twin;
  }

  /** @internal */
  admits(value: unknown): boolean {
    const { nominal, type: declared } = this;
    return mayFit(nominal, value) || (nominal !== declared.nominal && mayFit(declared.nominal, value));
  }

  /** @internal The checks on an argument that run none of the user's code. */
  precheck(trial: Trial, _given: unknown, value: unknown): Refusal | undefined {
    if (!this.admits(value)) return this.mistyped(trial, value);
    const { definiteness } = this.type.refinement;
    return definiteness !== undefined && definiteness !== definite(value)
      ? this.refuse(trial, this.type.name, value, 'X::Parameter::InvalidConcreteness')
      : undefined;
  }

  /** @internal Takes its argument, which has passed `precheck`, and adds to the body's. */
  bind(binding: Binding): Refusal | undefined {
    const value = this.accept(binding, binding.values[binding.taken++], binding.bound);
    if (value instanceof Refusal) return value;
    binding.bound.push(value);
    return undefined;
  }

  /** @internal A value as its coercion leaves it, or `REFUSED`. */
  converted(given: unknown): unknown {
    const { type: declared } = this;
    if (declared.admits(given)) return given;
    if (!declared.refinement.from && !definite(given)) {
      if (isFailure(given) || given === this.fallback) return given;
      // Only these two have a value that stands for none.
      if (declared.nominal.key !== 'Str' && declared.nominal.key !== 'Bool') return REFUSED;
    }
    const value = coerced(declared, given);
    if (isFailure(value)) throw value.exception;
    return value !== REFUSED && declared.admits(value) ? value : REFUSED;
  }

  /** @internal What a value that has passed `precheck` becomes, or a Refusal. `call` stands for the whole call. */
  accept(trial: Trial, given: unknown, call: object): unknown {
    const { type: declared, literal } = this;
    const { convert, tests, capture } = declared.refinement;
    let value = declared.nominal.key === 'Positional' ? cached(given) : given;
    if (convert) value = this.converted(value);
    if (value === REFUSED) return this.mistyped(trial, given);
    if (literal !== undefined && value !== literal && !Object.is(value, literal))
      return this.refuse(trial, brief(literal), value);
    const { nominal } = declared;
    // `precheck` has done all that there is to do for most data.
    const isUnfinished = isDataCheck(declared, value) && (isOpaque(nominal) || converts(nominal));
    const taken = isUnfinished ? take(nominal, value) : value;
    if (taken === REFUSED) return this.mistyped(trial, value);
    if (!tests.every((test) => smartmatch(taken, test))) return this.refuse(trial, declared.name, taken);
    const captured = capture?.mismatch(call, taken);
    return captured ? this.uncaptured(trial, captured, taken) : taken;
  }

  /** The refusal of a value that is not of the type that a capture has taken. @internal */
  uncaptured(trial: Trial, captured: Type, value: unknown): Refusal {
    return this.refuse(trial, `${this.type.name}, which is ${captured.name} here`, value);
  }

  /** @internal */
  protected spell(sigil: string): string {
    return this.kind === 'capture' ? '|' : sigil;
  }

  /** @internal The refusal of a value that is not of its type. For data, it names the part that is wrong. */
  mistyped(trial: Trial, value: unknown): Refusal {
    const { type: declared, nominal } = this;
    const refuser = nominal.takeData ? (declared.refinement.from ?? declared) : declared;
    if (!isDataCheck(refuser, value)) return this.refuse(trial, declared.name, value);
    return new Refusal(() => `in ${this.labelIn(trial)}, ${whyRefused(refuser, value)}`, MISTYPED);
  }

  /** @internal */
  refuse(trial: Trial, expected: string, value: unknown, code: Refusal['code'] = MISTYPED): Refusal {
    return new Refusal(() => `${this.labelIn(trial)} expects ${expected}, but got ${withType(value)}`, code);
  }

  /** @internal */
  private labelIn({ signature }: Trial): string {
    return `parameter ${this.name ? `$${this.name}` : signature.parameters.indexOf(this) + 1}`;
  }
}

export const isNamed = (parameter: Parameter): parameter is BuiltParameter => parameter.kind === 'named';
