import { brief } from '../protocol/brief';
import { Container, decont, type Decont } from '../protocol/container';
import { RakuError } from '../protocol/errors';
import { Any, Mu } from '../types/built-in';
import { toType, type InstanceOf, type TypeLike } from '../types/classes';
import { coerced, isDataCheck, REFUSED, takeAsItIs, whyRefused } from '../types/take';
import type { Type } from '../types/type';
import { isFailure } from '../values/failure';

/** Options of `scalar`. */
export interface ScalarOptions<K extends TypeLike = TypeLike, D = unknown> {
  /** The type that every value must have. */
  of?: K;
  /** What it holds at first, and after `Nil` is assigned. Without one, that is the type object. */
  default?: D;
  /** Shown in errors. */
  name?: string;
}

/** What a container declared with `options` holds until it is assigned to. */
export function defaultFor(of: Type, options: ScalarOptions): unknown {
  if (!('default' in options)) {
    if (of.key === Mu.key) return Any;
    // Such as a union that lists `undefined`, which can say "nothing" without its type object.
    const absent = isDataCheck(of, undefined) ? takeAsItIs(of, undefined) : REFUSED;
    if (absent !== REFUSED) return absent;
    return of.refinement.tests.length ? of : of.nominal;
  }
  const given = decont(options.default);
  if (given === undefined) return given;
  const taken = isDataCheck(of, given) ? takeAsItIs(of, given) : REFUSED;
  if (taken !== REFUSED) return taken;
  if (of.accepts(given)) return given;
  throw new RakuError(
    'X::Parameter::Default::TypeCheck',
    `The default must be of type ${of.name}, but got ${brief(given)}`,
  );
}

/** What to store when `value` is assigned to a container of type `of`. */
export function checkAssignment(value: unknown, of: Type, fallback: unknown, name: string): unknown {
  const { convert, definiteness } = of.refinement;
  if (value === undefined) {
    if (!definiteness || of.accepts(fallback)) return fallback;
  } else {
    if (convert && !of.admits(value)) value = convertedFor(of, value, name);
    if (isDataCheck(of, value)) return takenFor(of, value, name);
    if (of.accepts(value)) return value;
  }
  return refuseAssignment(value, of, name);
}

function convertedFor(of: Type, given: unknown, name: string): unknown {
  const value = coerced(of, given);
  return value === REFUSED ? refuseAssignment(given, of, name) : value;
}

function takenFor(of: Type, given: unknown, name: string): unknown {
  const value = takeAsItIs(of, given);
  if (value !== REFUSED) return value;
  if (isFailure(given)) throw given.exception;
  throw new RakuError('X::TypeCheck::Assignment', `Cannot assign to ${name}: ${whyRefused(of, given)}`);
}

function refuseAssignment(value: unknown, of: Type, name: string): never {
  if (isFailure(value)) throw value.exception;
  const advice = of.admits(value) ? '' : '; convert it first';
  throw new RakuError(
    'X::TypeCheck::Assignment',
    `Cannot assign to ${name}: expected ${of.name}, but got ${brief(value)}${advice}`,
  );
}

/**
 * A container with a type and a default, made by `scalar`.
 * @example
 * const port: Scalar<number> = scalar(Nil, { of: UInt, default: 80 });
 * [port.value, port.isSet]; // => (80 False)
 */
export class Scalar<T = unknown> extends Container<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'Scalar';
  }
  /** The type that every value must have. */
  readonly of: Type;
  /** What assigning `Nil` restores. */
  readonly default: unknown;
  /** Shown in errors. */
  readonly name: string;
  /** @internal `undefined` while it holds the default. */
  private held: unknown;

  /** @internal */
  constructor(value: unknown, of: Type, fallback: unknown, name: string) {
    super();
    this.of = of;
    this.default = fallback;
    this.name = name;
    this.held = value;
  }

  get value(): T {
    // Every assignment has been checked against `of`, from which `scalar` infers `T`.
    return (this.held === undefined ? this.default : this.held) as T;
  }

  set value(given: T | undefined) {
    const value = decont(given);
    const checked = checkAssignment(value, this.of, this.default, this.name);
    this.held = value === undefined ? undefined : checked;
  }

  /** False until something other than `Nil` is assigned, and again after `Nil`. */
  get isSet(): boolean {
    return this.held !== undefined;
  }

  /** @internal */
  override checkpoint(): () => void {
    const { held } = this;
    return () => (this.held = held);
  }
}

export function declareScalar(value: unknown, options: ScalarOptions): Scalar {
  const of = toType(options.of ?? Mu);
  const made = new Scalar(undefined, of, defaultFor(of, options), options.name ?? 'a scalar');
  made.value = value;
  return made;
}

/**
 * Raku's `my $x`. Assigning `Nil` restores the default; a refused assignment changes nothing.
 * @example
 * const retries = scalar(5, { of: UInt, default: 3 });
 * retries.value = Nil;
 * retries.value; // => 3
 */
export function scalar<K extends TypeLike>(
  value: NoInfer<InstanceOf<K> | Container<InstanceOf<K>>> | undefined,
  options: ScalarOptions<K> & { of: K; default: NoInfer<InstanceOf<K>> },
): Scalar<InstanceOf<K>>;
export function scalar<K extends TypeLike>(
  value: NoInfer<InstanceOf<K> | Container<InstanceOf<K>>>,
  options: ScalarOptions<K, undefined> & { of: K },
): Scalar<InstanceOf<K>>;
export function scalar<K extends TypeLike>(
  value: Type | undefined,
  options: ScalarOptions<K, undefined> & { of: K },
): Scalar<InstanceOf<K> | Type<InstanceOf<K>>>;
export function scalar<D>(value: undefined, options: ScalarOptions<never, D> & { default: D }): Scalar<D>;
export function scalar(value?: Type, options?: ScalarOptions<never>): Scalar;
export function scalar<T, D = never>(
  value: T,
  options?: ScalarOptions<never, D>,
): Scalar<NoInfer<Decont<T> | D>>;
export function scalar(value?: unknown, options: ScalarOptions = {}): Scalar {
  return declareScalar(value, options);
}
