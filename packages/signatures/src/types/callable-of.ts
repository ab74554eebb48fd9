import { Callable, identical, Mu, type InstanceOf, type Type, type TypeLike } from '@rakuish/containers';
import {
  brief,
  checkMember,
  DataType,
  invalidArgument,
  isFunction,
  isType,
  refuse,
  REFUSED,
  toType,
  type Report,
} from '@rakuish/containers/internal';
import { STATE } from '../parameters/callbacks';
import { takesAllCallsOf } from '../parameters/compare';
import { Signature } from '../parameters/signature';
import type { BodyArguments, ParameterSpec } from '../parameters/typing';

interface MaybeSub {
  signature?: Signature;
  returns?: Type;
  candidates?: readonly MaybeSub[];
}

export class CallableType extends DataType {
  constructor(
    readonly signature: Signature,
    readonly returns: Type,
  ) {
    const result = returns.key === 'Mu' ? '' : ` --> ${returns.name}`;
    super(`Callable:${signature.toString().slice(0, -1)}${result})`, [Callable], []);
  }

  static get '@rakuish/portable'(): string {
    return 'CallableType';
  }

  override get isConstrained(): boolean {
    return true;
  }

  private takesSub({ signature, returns }: MaybeSub): boolean {
    return !!signature && takesAllCallsOf(this.signature, signature) && identical(returns, this.returns);
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    if (!isFunction(value)) return refuse(this, value, report);
    const routine: (object & MaybeSub) | undefined = STATE in value ? value : undefined;
    const subs = routine?.candidates ?? [routine];
    if (subs.some((sub) => (sub ? this.takesSub(sub) : value.length <= this.signature.count))) return value;
    const spelt = subs.map((sub) =>
      sub?.signature && sub.returns
        ? new CallableType(sub.signature, sub.returns).name
        : `a function of ${value.length} parameters`,
    );
    report?.note(`expected ${this.name}, but got ${spelt.join(' or ') || brief(value)}`);
    return REFUSED;
  }

  /** A function of fewer parameters passes for one of more. */
  override contains(other: DataType): boolean {
    return (
      other instanceof CallableType && (this.takesSub(other) || other.signature.count < this.signature.count)
    );
  }
}

/** Options of `callableOf`. */
export interface CallableOptions<K extends TypeLike = TypeLike> {
  /** The type of its result. */
  returns?: K;
}

/**
 * Raku's `&c:(Int --> Str)`: a function with this signature, which TypeScript holds callers to. At run time, a sub's own
 * signature must smartmatch it, and declare the same `returns`; any other function must not need more arguments.
 * @example
 * const twice = sub([callableOf([Int], { returns: Int }), Int], (step, n) => step(step(n)));
 * twice((n) => n + 3, 1); // => 7
 */
export function callableOf<const P extends readonly ParameterSpec[], K extends TypeLike = Type>(
  parameters: P,
  options?: CallableOptions<K>,
): Type<(...args: Extract<BodyArguments<P>, unknown[]>) => InstanceOf<K>>;
export function callableOf(parameters: readonly ParameterSpec[], options: CallableOptions = {}): Type {
  if (isType(options))
    throw invalidArgument('The options of callableOf', 'an object, such as { returns: Int }', options);
  return new CallableType(new Signature(parameters), checkMember(toType(options.returns ?? Mu)));
}
