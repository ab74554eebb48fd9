import { declareScalar, type ScalarOptions } from '../containers/scalar';
import { brief } from '../protocol/brief';
import { Container, decont, isContainer, Item, readOnlyError } from '../protocol/container';
import { invalidArgument, RakuError } from '../protocol/errors';
import {
  isArray,
  isIterable,
  isLazyList,
  isListy,
  isMap,
  isPlainObject,
  isStorable,
} from '../protocol/guards';
import { Associative, Callable, Mu, Positional } from '../types/built-in';
import { toType } from '../types/classes';
import type { Type } from '../types/type';
import { checkpointOf } from './temporary';

/** A trait with its argument, ready to be put on a variable. */
export interface AppliedTrait {
  /**
   * Puts it on a variable that exists already.
   * @example
   * const doc = trait<string>();
   * const width = variable('$width');
   * doc('in pixels').applyTo(width);
   * doc.of(width); // => in pixels
   */
  applyTo(variable: Variable): void;
}

/** Options of `variable`. `of` and `default` are for `$` and `&` names; an array or hash has its own. */
export interface VariableOptions<T = unknown> {
  of?: Type<T> | (abstract new (...args: never[]) => T) | (NewableFunction & { prototype: T });
  default?: T;
  traits?: readonly AppliedTrait[];
}

const SIGILS: Record<string, Type> = { '@': Positional, '%': Associative, '&': Callable };

function storeIntoArray(target: unknown[], value: unknown): void {
  if (isListy(value) && isLazyList(value)) {
    throw new RakuError(
      'X::Cannot::Lazy',
      'Cannot fill a native array from a lazy list; bind the variable to an array()',
    );
  }
  const elements = isListy(value) ? [...value] : [decont(value)];
  target.length = 0;
  for (const element of elements) target.push(element);
}

function storeIntoMap(target: Map<unknown, unknown>, value: unknown): void {
  const refusal = (given: unknown): RakuError =>
    invalidArgument('What is assigned to a hash', 'an object, a Map or pairs', given);
  if (!isIterable(value) && !isPlainObject(value)) throw refusal(value);
  const entries = Array.from(isIterable(value) ? value : Object.entries(value), (entry) => {
    if (!isIterable(entry) && typeof entry !== 'string') throw refusal(value);
    return [...entry];
  });
  target.clear();
  for (const [key, held] of entries) target.set(key, held);
}

/** Assignment to an `@` or `%` variable replaces the contents of what it is bound to. */
function storeInto(target: unknown, value: unknown): void {
  if (isStorable(target)) target.store(value);
  else if (isArray(target)) storeIntoArray(target, value);
  else if (isMap(target)) storeIntoMap(target, value);
  else throw readOnlyError(`the immutable value ${brief(target)}`);
}

/**
 * A name, made by `variable`. `bind` changes what it stands for; assigning to `value` changes what that holds.
 * @example
 * const original = scalar(1);
 * const alias: Variable<number> = variable<number>('$alias').bind(original);
 * alias.value = 2;
 * original.value; // => 2
 */
export class Variable<T = unknown> extends Container<T> {
  /** @internal */
  static override get '@rakuish/class'(): string {
    return 'Variable';
  }
  /** The name, with its sigil. */
  readonly name: string;
  /** @internal */
  readonly traits = new Map<unknown, unknown>();
  /** @internal */
  private readonly constraint: Type;
  /** @internal */
  private target: Container;

  /** @internal */
  constructor(name: string, options: ScalarOptions) {
    super();
    this.name = name;
    this.constraint = SIGILS[name.charAt(0)] ?? toType(options.of ?? Mu);
    if (!this.isCollection())
      this.target = declareScalar(undefined, { ...options, of: this.constraint, name });
    else if (options.of || 'default' in options) {
      throw new RakuError(
        'X::TypeCheck::Argument',
        `${name} takes no type or default itself; give them to a RakuArray or RakuHash, and bind ${name} to that`,
      );
    } else this.target = new Item(name[0] === '@' ? [] : new Map());
  }

  get value(): T {
    return this.container.value;
  }

  set value(value: T | undefined) {
    if (this.isCollection()) storeInto(this.target.value, value);
    else this.target.value = value;
  }

  /** The container that the name is bound to now. */
  get container(): Container<T> {
    // `bind` takes a `T`; a new variable has what its declaration says.
    return this.target as Container<T>;
  }

  /** Whether it is bound to a value, or to a container that has been assigned something other than `Nil`. */
  get isSet(): boolean {
    return !('isSet' in this.target) || this.target.isSet !== false;
  }

  /**
   * Raku's `:=`. Bound to a container, the variable is its alias; bound to a value, it is read-only.
   * @example
   * const limit = variable<number>('$limit').bind(3);
   * limit.value = 4; // throws X::Assignment::RO
   */
  bind(source: T | Container<T>): this {
    const given = source instanceof Variable ? source.target : source;
    const value = decont<unknown>(given);
    if (!this.constraint.accepts(value)) {
      throw new RakuError(
        'X::TypeCheck::Binding',
        `Cannot bind ${this.name}: expected ${this.constraint.name}, but got ${brief(value)}`,
      );
    }
    this.target = isContainer(given) && !this.isCollection() ? given : new Item(value);
    return this;
  }

  /** @internal */
  private isCollection(): boolean {
    return this.name[0] === '@' || this.name[0] === '%';
  }

  /** @internal */
  override assignable(): boolean {
    if (!this.isCollection()) return this.target.assignable();
    const { value } = this.target;
    return isStorable(value) || Array.isArray(value) || value instanceof Map;
  }

  /** @internal */
  override reset(): void {
    if (this.isCollection()) storeInto(this.target.value, []);
    else this.target.value = undefined;
  }

  /** @internal */
  override checkpoint(): () => void {
    return checkpointOf(this.isCollection() ? this.value : this.target);
  }
}

/**
 * Declares a name. `$` holds anything, `@` a list (at first a native array), `%` a hash (at first a `Map`) and
 * `&` a function.
 * @example
 * const limit = variable('$limit', { of: Int, default: 10 });
 * limit.value; // => 10
 */
export function variable<T = unknown>(name: string, options: VariableOptions<T> = {}): Variable<T> {
  if (typeof name !== 'string' || !/^[$@%&]./.test(name)) {
    throw invalidArgument("A variable's name", 'a sigil ($, @, % or &) and a name, such as "$count"', name);
  }
  const declared = new Variable<T>(name, options);
  for (const applied of options.traits ?? []) applied.applyTo(declared);
  return declared;
}
