import {
  decont,
  definite,
  identical,
  isAssignable,
  RakuError,
  Scalar,
  smartmatch,
  so,
  typeOf,
  type Failure,
} from '@rakuish/containers';
import { brief, FAILURE, HASH, JUNCTION, kindOf, ONE_SHOT } from '@rakuish/containers/internal';
import { Capture, recordOf, type Arguments } from '../arguments/capture';
import type { Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import { cached, unpack } from './unpack';

const MISMATCH = 'X::TypeCheck::Binding::Parameter';

/** Why arguments do not bind. Most are never read, so the text is made on demand. */
export class Refusal {
  constructor(
    readonly code: `X::${string}`,
    readonly reason: () => string,
  ) {}

  toError(routine: string): RakuError {
    return new RakuError(this.code, `Cannot call ${routine}: ${this.reason()}`);
  }
}

function refuse(
  signature: Signature,
  parameter: Parameter,
  expected: string,
  value: unknown,
  code: Refusal['code'] = MISMATCH,
): Refusal {
  return new Refusal(code, () => {
    const label = parameter.name ? `$${parameter.name}` : signature.parameters.indexOf(parameter) + 1;
    return `parameter ${label} expects ${expected}, but got ${typeOf(value).name} ${brief(value)}`;
  });
}

const takesSeq = ({ type }: Parameter, value: unknown): boolean =>
  type.nominal.key === 'Positional' && !!(kindOf(value) & ONE_SHOT);

/** The checks on one argument that run none of the user's code. */
function checkNominal(
  signature: Signature,
  parameter: Parameter,
  given: unknown,
  value: unknown,
): Refusal | undefined {
  const { type, settings } = parameter;
  const { definiteness } = type.refinement;
  if (!parameter.nominal.admits(value) && !takesSeq(parameter, value))
    return refuse(signature, parameter, type.name, value);
  if (definiteness !== undefined && definite(value) !== definiteness) {
    return refuse(
      signature,
      parameter,
      `${definiteness ? 'an instance' : 'the type object'} of ${type.nominal.name}`,
      value,
      'X::Parameter::InvalidConcreteness',
    );
  }
  if (settings.is === 'rw' && !isAssignable(given))
    return refuse(signature, parameter, 'a container such as scalar()', value, 'X::Parameter::RW');
  return undefined;
}

function checkCounts(signature: Signature, { positional, named }: Arguments): Refusal | undefined {
  const { arity, count } = signature;
  const given = positional.length;
  if (given < arity || given > count) {
    const expected = (): string =>
      arity === count ? `${arity}` : given < arity ? `at least ${arity}` : `at most ${count}`;
    return new Refusal(
      'X::TypeCheck::Argument',
      () => `it expects ${expected()} positional arguments, but got ${given}`,
    );
  }
  for (const { name, names, required } of signature.named) {
    if (required && !names.some((alias) => named.has(alias)))
      return new Refusal('X::TypeCheck::Argument', () => `it needs namedArgs({ ${name}: … })`);
  }
  if (!named.size || signature.takesAnyName) return undefined;
  const [extra] = leftOver(signature, named).keys();
  return extra === undefined
    ? undefined
    : new Refusal('X::TypeCheck::Argument', () => `it takes no named argument ${brief(extra)}`);
}

/** The named arguments that no named parameter takes. Of two aliases given together, one is left over. */
function leftOver(signature: Signature, named: Arguments['named']): Arguments['named'] {
  const rest = new Map(named);
  for (const { names } of signature.named) names.some((name) => rest.delete(name));
  return rest;
}

/** The first phase of dispatch: counts, names, and the nominal types of the positional `values`. */
export function precheck(
  signature: Signature,
  args: Arguments,
  values: readonly unknown[],
): Refusal | undefined {
  let refusal = checkCounts(signature, args);
  for (let i = 0; !refusal && i < values.length && i < signature.positional.length; i++) {
    refusal = checkNominal(signature, signature.positional[i] as Parameter, args.positional[i], values[i]);
  }
  return refusal;
}

function copyOf({ type, name }: Parameter, value: unknown): unknown {
  const collection = value as {
    toRakuArray(): unknown;
    constructor: new () => { store(value: unknown): unknown };
  };
  if (type.nominal.key === 'Positional' && definite(value))
    return Array.isArray(value) ? value.slice() : collection.toRakuArray();
  if (type.nominal.key === 'Associative' && kindOf(value) & HASH)
    return new collection.constructor().store(value);
  return new Scalar(value, type.nominal, type.nominal, `$${name}`);
}

/** Checks one argument, and adds what the body gets for it to `bound`. */
function bindOne(
  signature: Signature,
  parameter: Parameter,
  given: unknown,
  value: unknown,
  bound: unknown[],
): Refusal | undefined {
  const { type, literal, settings } = parameter;
  const { where, is } = settings;
  const { convert, tests } = type.refinement;
  if (takesSeq(parameter, value)) value = cached(value);
  if (convert && !type.admits(value) && definite(value)) {
    value = convert(value);
    if (kindOf(value) & FAILURE) throw (value as Failure).exception;
    if (!type.admits(value)) return refuse(signature, parameter, type.name, value);
  }
  if (literal !== undefined && !identical(value, literal))
    return refuse(signature, parameter, brief(literal), value);
  if (!tests.every((test) => smartmatch(value, test))) return refuse(signature, parameter, type.name, value);
  if (
    where !== undefined &&
    !(typeof where === 'function'
      ? so((where as (...values: unknown[]) => unknown)(value, ...bound))
      : smartmatch(value, where))
  ) {
    return refuse(signature, parameter, 'a value that passes its where test', value);
  }
  bound.push(is === 'copy' ? copyOf(parameter, value) : is ? given : value);
  if (!settings.unpack) return undefined;
  const parts = unpack(value);
  const inner = parts
    ? bind(settings.unpack, parts, undefined, undefined, bound)
    : refuse(signature, parameter, 'a list or an object', value);
  return inner instanceof Refusal
    ? new Refusal(inner.code, () => `in the parts of ${parameter.toString()}, ${inner.reason()}`)
    : undefined;
}

/**
 * The body's arguments for a call, or why there are none. `values`, the positional arguments out of their
 * containers, is given only when they have passed `precheck`; reading them again would fetch a proxy twice.
 */
export function bind(
  signature: Signature,
  args: Arguments,
  values?: readonly unknown[],
  dispatcher?: () => unknown,
  bound: unknown[] = [],
): unknown[] | Refusal {
  let refusal = values ? undefined : precheck(signature, args, (values = args.positional.map(decont)));
  const { positional, named } = args;
  let position = 0;
  for (const parameter of signature.parameters) {
    if (refusal) break;
    const { kind, settings } = parameter;
    if (kind === 'dispatcher') bound.push(dispatcher?.());
    else if (kind === 'positional' && position < positional.length) {
      refusal = bindOne(signature, parameter, positional[position], values[position++], bound);
    } else {
      let given;
      const name = parameter.names.find((alias) => named.has(alias));
      if (name !== undefined) given = named.get(name);
      else if (kind === 'slurpyNamed') given = recordOf(leftOver(signature, named));
      else if (kind === 'capture')
        given = new Capture({ positional: positional.slice(position), named: leftOver(signature, named) });
      // A constrained candidate may yet be refused, and must leave a Seq for the next.
      else if (settings.gather)
        given = settings.gather[1](
          positional.slice(position).map(signature.isConstrained ? cached : (arg) => arg),
        );
      else
        given = settings.defaultFrom
          ? settings.defaultFrom(...(bound as never[]))
          : 'default' in settings
            ? settings.default
            : parameter.type.nominal;
      const value = decont(given);
      refusal =
        checkNominal(signature, parameter, given, value) ??
        bindOne(signature, parameter, given, value, bound);
    }
  }
  return refusal ?? bound;
}

/** The arguments' values where they are junctions that `signature` does not take, and otherwise `undefined`. */
export function untakenJunctions(
  signature: Signature | undefined,
  { positional, named }: Arguments,
  values: readonly unknown[],
): unknown[] {
  const untaken = (parameter: Parameter | undefined, value: unknown): unknown =>
    kindOf(value) & JUNCTION && (!signature || parameter?.nominal.admits(value) === false)
      ? value
      : undefined;
  return [
    ...positional.map((_, i) => untaken(signature?.positional[i], values[i])),
    ...[...named].map(([name, arg]) =>
      untaken(
        signature?.named.find(({ names }) => names.includes(name)),
        decont(arg),
      ),
    ),
  ];
}
