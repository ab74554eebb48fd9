// A user's module, which exports what the builders give and annotates none of it.
import {
  Any,
  arrayOf,
  associativeOf,
  block,
  Bool,
  Callable,
  callableOf,
  capture,
  captureParam,
  coerce,
  dispatcher,
  Int,
  lazyType,
  maybe,
  multi,
  multiMethod,
  named,
  namedArgs,
  Num,
  optional,
  optionsOf,
  param,
  Positional,
  positionalOf,
  recordOf,
  rest,
  schema,
  shape,
  signature,
  slurpy,
  slurpyNamed,
  Str,
  sub,
  subset,
  typeCapture,
  union,
  type ParameterSpec,
  type Type,
} from '@rakuish/signatures';

export const Even = subset('Even', Int, (n) => n % 2 === 0);
export const User = shape({
  name: Str,
  tags: arrayOf(Str),
  age: maybe(Int),
  scores: recordOf(union(Num, null)),
});
export const Server = shape({ port: coerce(Int, { from: Str }), owner: lazyType(() => schema(User)) });
export const types = [
  coerce(Int),
  Int.D,
  Int.U,
  User.where(Boolean),
  positionalOf(Int),
  associativeOf(Str),
  typeCapture('T'),
  callableOf([Int]),
] as const;
export const standard = User['~standard'];
export const validated = standard.validate(1);

export const parameters = [
  param(Int, { is: 'rw' }),
  param(Str, { is: 'copy' }),
  param(Positional, { unpack: [Int, slurpy()] }),
  optional(Bool),
  maybe(User),
  optionsOf({ retries: 3, hosts: arrayOf(Str) }),
  named('by', Int, { default: 1 }),
  rest(Int),
  slurpy(),
  slurpyNamed(),
  captureParam(),
  dispatcher<string>(),
] as const;

export const save = sub([User, Server, optional(Int), named('by', Callable), slurpy()], (...args) => args);
export const get = sub([Str, optionsOf({ retries: 3, hosts: arrayOf(Str) }), rest(Num)], (...args) => args);
export const show = multi(
  'show',
  sub([Num], String),
  sub([User], ({ name }) => name),
  sub([Any, Any], () => null),
);
export const members = [
  show.add,
  show.assuming(1),
  show.explain(1),
  show.candidates,
  show.signature,
  show.returns,
] as const;
export const open = multi<(value: string | number) => string>('open').add(sub([Num], String));
export const add = open.add;
export const method = multiMethod(class {}, 'show', sub([Int], String));
export const others = [block(String), capture(1), namedArgs({ by: 1 }), signature(Int)] as const;

export const page = <T,>(item: Type<T>) => shape({ items: arrayOf(item), first: maybe(item), last: item });
export const twice = <P extends ParameterSpec>(spec: P) => sub([spec, spec], () => 2);
export const showAny = <T extends number>(value: T) => show(value);
export const optionally = <T,>(type: Type<T>) =>
  [optional(type), named('n', type), rest(type), optionsOf({ type })] as const;
