import { refuseSchema } from '../match/verdict';
import { isContainer } from '../protocol/container';
import { invalidArgument } from '../protocol/errors';
import { isPlainObject } from '../protocol/guards';
import {
  Any,
  Associative,
  Bool,
  Callable,
  declaredType,
  Int,
  ListType,
  NilType,
  Num,
  Numeric,
  Str,
} from './built-in';
import { isType, Type } from './type';

/** A class, or one of the functions that stand for a primitive, such as `String`. */
export type Constructor<T = unknown> =
  (abstract new (...args: never[]) => T) | BigIntConstructor | SymbolConstructor;

/** A type object, or a class that stands for one, even if its constructor is private. */
export type TypeLike = Type | Constructor | (NewableFunction & { prototype: object });

/** The TypeScript type of the values of a type object or class. */
export type InstanceOf<K> = K extends { '~instance': infer T }
  ? T
  : K extends StringConstructor
    ? string
    : K extends NumberConstructor
      ? number
      : K extends BooleanConstructor
        ? boolean
        : K extends BigIntConstructor
          ? bigint
          : K extends SymbolConstructor
            ? symbol
            : K extends { prototype: infer T }
              ? unknown extends T
                ? K extends abstract new (...args: never[]) => infer I
                  ? I
                  : never
                : T
              : never;

type Class = Callable & { prototype: object; rakuType?: Type; [ROLES]?: readonly Type[] };

const ROLES: unique symbol = /* @__PURE__ */ Symbol.for('rakuish.roles');
const classTypes = /* @__PURE__ */ new WeakMap<object, Type>();

function isClass(value: unknown): value is Class {
  return typeof value === 'function' && !!value.prototype;
}

/** The class that `object` inherits from, if its prototype names one. */
function classAbove(object: unknown): Class | undefined {
  const prototype: unknown = Object.getPrototypeOf(object);
  const owner = prototype?.constructor;
  return isClass(owner) ? owner : undefined;
}

/** The built-in type that a function stands for. */
function typeNamedBy(owner: unknown): Type | undefined {
  switch (owner) {
    case String:
      return Str;
    case Number:
      return Num;
    case Boolean:
      return Bool;
    case Function:
      return Callable;
    default:
      return undefined;
  }
}

/** The built-in type that a class's type descends from. */
function baseOf(owner: unknown): Type {
  switch (owner) {
    case Array:
      return ListType;
    case Map:
      return Associative;
    case BigInt:
      return Numeric;
    default:
      return Any;
  }
}

/** Whether `value` is a primitive that `owner` makes, though it is no instance. */
function isPrimitiveOf(owner: unknown, value: unknown): boolean {
  return (owner === BigInt && typeof value === 'bigint') || (owner === Symbol && typeof value === 'symbol');
}

class ClassType extends Type {
  declare readonly key: Class;

  constructor(owner: Class) {
    super(owner.name || '<anon>', {
      key: owner,
      holds: (value) => value instanceof owner || isPrimitiveOf(owner, value),
    });
  }

  override parents(): readonly Type[] {
    const owner = this.key;
    const parent = classAbove(owner.prototype);
    return [baseOf(owner), ...(parent ? [toType(parent)] : []), ...(owner[ROLES] ?? [])];
  }
}

/** `type`, for what may be neither a type object nor a class. */
export function toType(owner: unknown): Type {
  if (isType(owner)) return owner;
  if (!isClass(owner)) {
    refuseSchema(owner);
    let advice = isPlainObject(owner) ? ', or a shape({ … }) of fields' : '';
    if (owner === null) advice = ', or union(null)';
    throw invalidArgument('A type', `a type object, such as Int, or a class${advice}`, owner);
  }
  const known =
    (Object.hasOwn(owner, 'rakuType') && owner.rakuType) || typeNamedBy(owner) || classTypes.get(owner);
  if (known) return known;
  const made = new ClassType(owner);
  classTypes.set(owner, made);
  return made;
}

/**
 * The type object of a class. `String`, `Number`, `Boolean` and `Function` give `Str`, `Num`, `Bool` and `Callable`.
 * @example
 * type(Error).accepts(new RangeError()); // => True
 */
export function type<K extends TypeLike>(owner: K): Type<InstanceOf<K>>;
export function type(owner: unknown): Type {
  return toType(owner);
}

/**
 * The narrowest nominal type of a value.
 * @example
 * [1, 1.5, 'a', [], new Date()].map((value) => typeOf(value).name); // => (Int Num Str List Date)
 */
export function typeOf(value: unknown): Type {
  if (isContainer(value)) return typeOf(value.value);
  if (isType(value)) return value;
  if (value === undefined) return NilType;
  if (value === null) return Any;
  if (Number.isInteger(value)) return Int;
  if (Array.isArray(value)) return ListType;
  if (typeof value === 'function') return Callable;
  return declaredType(value) ?? toType(classAbove(value) ?? Object);
}

/**
 * A type that classes take on with `does`, whatever they extend. It may include other roles.
 * @example
 * const Drawable = role<{ draw(): string }>('Drawable');
 * class Dot {
 *   draw = () => '.';
 * }
 * does(Dot, Drawable);
 * Drawable.accepts(new Dot()); // => True
 */
export function role<T = object>(name: string, ...included: Type[]): Type<T> {
  const made: Type<T> = new Type(name, {
    bases: [Any, ...included],
    holds: (value) => typeOf(value).isa(made),
  });
  return made;
}

/**
 * Declares that a class, and so its subclasses, has the roles. Call it before the class is dispatched on.
 * @example
 * const Named = role('Named');
 * class Cat {}
 * smartmatch(type(does(Cat, Named)), Named); // => True
 */
export function does<
  C extends (abstract new (...args: never[]) => object) | (NewableFunction & { prototype: object }),
>(owner: C, ...roles: Type[]): C {
  const own = toType(owner);
  if (!(own instanceof ClassType))
    throw invalidArgument('The first argument of does', 'a class of your own', owner);
  const value = [...(own.key[ROLES] ?? []), ...roles.map(toType)];
  return Object.defineProperty(owner, ROLES, { value, configurable: true });
}
