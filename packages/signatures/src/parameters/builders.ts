import { Any, type Type, type TypeLike } from '@rakuish/containers';
import { invalidArgument } from '@rakuish/containers/internal';
import type { Capture } from '../arguments/capture';
import { BuiltParameter, malformed, type Settings } from './built-parameter';
import type { Dispatcher } from './dispatcher';
import type { Parameter, ParameterKind } from './parameter';
import { Signature } from './signature';
import type {
  BodyArguments,
  Given,
  Literal,
  OrMissing,
  ParameterSpec,
  Received,
  Shape,
  ValueOf,
} from './typing';

/** Methods, so that a callback may annotate the earlier values with their own types. */
interface Callbacks<T> {
  where(value: T, ...earlier: unknown[]): unknown;
  defaultFrom(...earlier: unknown[]): T;
}

/** The options that every builder takes. */
export interface ParameterOptions<T = unknown, Parts = []> {
  /** Shown in errors and by `raku`. */
  name?: string;
  /** Must hold for the value. A function also gets the body's earlier arguments. Anything else is smartmatched. */
  where?: Callbacks<T>['where'] | (object & { call?: never }) | Literal;
  /** A sub-signature for the value's parts, which follow it among the body's arguments. */
  unpack?: Parts;
}

/** Options of `param`. `optional` adds a default to them, and `named` also `required` and `aliases`. */
export interface ValueOptions<T = unknown, Is = undefined, Parts = []> extends ParameterOptions<T, Parts> {
  /** `rw` demands a container and passes it on; `copy` gives a fresh one; `raw` passes on whatever came. */
  is?: Is;
}

/** For `optional` and `named`. */
export interface DefaultOptions<T> {
  /** The value when the argument is missing. An explicit `Nil` is not missing. */
  default: T;
}

/** For `optional` and `named`. */
export interface ComputedDefaultOptions<T> {
  /** Computes the value, from the body's earlier arguments, when the argument is missing. */
  defaultFrom: Callbacks<T>['defaultFrom'];
}

/** @hidden */
export type Spec = TypeLike | Literal;
type Trait = 'rw' | 'copy' | 'raw' | undefined;
/** @hidden */
export type Specs = readonly ParameterSpec[];
type Defaulted<T> = DefaultOptions<T> | ComputedDefaultOptions<T>;

/**
 * A parameter that gives the body a `T`, and then the unpacked parts.
 * @hidden
 */
export type Built<Role extends Shape['role'], T, Parts, In = never, Named = unknown> = Parameter<{
  role: Role;
  body: [T, ...BodyArguments<Parts>];
  given: In;
  named: Named;
}>;

const KNOWN = /^(name|where|default|defaultFrom|required|aliases|is|unpack|gather)$/;

/** A builder's options, checked. */
export function settingsFrom(options: object | undefined, fixed?: Omit<Settings, 'unpack'>): Settings {
  if (options !== undefined && typeof options !== 'object')
    throw invalidArgument("A parameter's options", 'an object, such as { default: 1 }', options);
  const { unpack, ...settings }: Omit<Settings, 'unpack'> & { unpack?: Specs } = { ...fixed, ...options };
  const unknown = Object.keys(settings).find((key) => !KNOWN.test(key));
  if (unknown) throw malformed('InvalidTrait', `there is no option ${unknown}`);
  return { ...settings, unpack: unpack && new Signature(unpack) };
}

export function build(
  kind: ParameterKind,
  spec: unknown,
  options: object | undefined,
  fixed?: Omit<Settings, 'unpack'>,
): never {
  // A parameter's shape is for the type checker alone, so each builder declares its own.
  return new BuiltParameter(kind, spec ?? Any, settingsFrom(options, fixed)) as never;
}

/**
 * A required positional parameter, with options.
 * @example
 * const root = sub([param(Num, { name: 'x', where: (x) => x >= 0 })], Math.sqrt);
 * root(-1); // throws X::TypeCheck::Binding::Parameter
 */
export function param<
  const K extends Spec = Type,
  Is extends Trait = undefined,
  const Parts extends Specs = [],
>(
  type?: K,
  options?: ValueOptions<ValueOf<K>, Is, Parts>,
): NoInfer<Built<'required', Received<ValueOf<K>, Is>, Parts, Given<K, Is>>> {
  return build('positional', type, options, {
    required: !options || !('default' in options || 'defaultFrom' in options),
  });
}

/**
 * Raku's optional parameter. When it is left out it holds its default, or else its type object, such as `Bool`, **which
 * JavaScript takes for true**; and `undefined` is an argument like any other. For JavaScript's rules, use `maybe`.
 * @example
 * const pad = sub([Str, optional(Int, { default: 3 })], (text, width) => text.padEnd(width, '.'));
 * [pad('a'), pad('a', 2)]; // => (a.. a.)
 */
export function optional<const K extends Spec, Is extends Trait = undefined, const Parts extends Specs = []>(
  type: K,
  options: ValueOptions<ValueOf<K>, Is, Parts> & Defaulted<ValueOf<K>>,
): NoInfer<Built<'optional', Received<ValueOf<K>, Is>, Parts, Given<K, Is>>>;
export function optional<
  const K extends Spec = Type,
  Is extends Trait = undefined,
  const Parts extends Specs = [],
>(
  type?: K,
  options?: ValueOptions<OrMissing<ValueOf<K>>, Is, Parts>,
): NoInfer<Built<'optional', Received<OrMissing<ValueOf<K>>, Is>, Parts, Given<K, Is>>>;
export function optional(type?: unknown, options?: object): Parameter {
  return build('positional', type, options);
}

/**
 * A named parameter, optional unless it is `required`. One that is left out holds its default, or else its type object,
 * such as `Bool`, **which JavaScript takes for true**. For JavaScript's object of options, use `optionsOf`.
 * @example
 * const log = sub([named('verbose', Bool, { default: false, aliases: ['v'] })], (verbose) => verbose);
 * [log(), log(namedArgs({ v: true }))]; // => (False True)
 */
export function named<
  Name extends string,
  const K extends Spec,
  Is extends Trait = undefined,
  const Parts extends Specs = [],
  Alias extends string = never,
>(
  name: Name,
  type: K,
  options: ValueOptions<ValueOf<K>, Is, Parts> & { required: true; aliases?: readonly Alias[] },
): NoInfer<
  Built<
    'other',
    Received<ValueOf<K>, Is>,
    Parts,
    never,
    { [Key in Name | Alias]: Record<Key, Given<K, Is>> }[Name | Alias]
  >
>;
export function named<
  Name extends string,
  const K extends Spec,
  Is extends Trait = undefined,
  const Parts extends Specs = [],
  Alias extends string = never,
>(
  name: Name,
  type: K,
  options: ValueOptions<ValueOf<K>, Is, Parts> & Defaulted<ValueOf<K>> & { aliases?: readonly Alias[] },
): NoInfer<
  Built<'other', Received<ValueOf<K>, Is>, Parts, never, Partial<Record<Name | Alias, Given<K, Is>>>>
>;
export function named<
  Name extends string,
  const K extends Spec = Type,
  Is extends Trait = undefined,
  const Parts extends Specs = [],
  Alias extends string = never,
>(
  name: Name,
  type?: K,
  options?: ValueOptions<OrMissing<ValueOf<K>>, Is, Parts> & { required?: false; aliases?: readonly Alias[] },
): NoInfer<
  Built<
    'other',
    Received<OrMissing<ValueOf<K>>, Is>,
    Parts,
    never,
    Partial<Record<Name | Alias, Given<K, Is>>>
  >
>;
export function named(name: string, type?: unknown, options?: object): Parameter {
  if (typeof name !== 'string') throw invalidArgument("A named parameter's name", 'a string', name);
  return build('named', type, { ...options, name });
}

/**
 * Raku's `*%rest`: an object of the named arguments that no other parameter takes.
 * @example
 * sub([slurpyNamed()], Object.keys)(namedArgs({ a: 1, b: 2 })); // => (a b)
 */
export function slurpyNamed<const Parts extends Specs = []>(
  options?: ParameterOptions<Record<string, unknown>, Parts>,
): NoInfer<Built<'other', Record<string, unknown>, Parts, never, object>> {
  return build('slurpyNamed', undefined, options);
}

/**
 * Raku's `|c`: a Capture of all the arguments that no other parameter takes.
 * @example
 * sub([Int, captureParam()], (_first, rest) => rest.elems())(1, 'a', 'b'); // => 2
 */
export function captureParam<const Parts extends Specs = []>(
  options?: ParameterOptions<Capture, Parts>,
): NoInfer<Built<'rest', Capture, Parts>> {
  return build('capture', undefined, options);
}

/**
 * Gives the body a `Dispatcher`, and takes no argument. `R` is the type that its calls return.
 * @example
 * const describe = multi(
 *   'describe',
 *   sub([Int, dispatcher<string>()], (_n, next) => `whole ${next.callsame()}`),
 *   sub([Num], () => 'number'),
 * );
 * describe(1); // => whole number
 */
export function dispatcher<R = unknown>(): NoInfer<Built<'other', Dispatcher<R>, []>> {
  return build('dispatcher', undefined, undefined);
}
