import { invalidArgument } from '@rakuish/containers/internal';
import { uniqueNumber } from './unique-number';

/** A value of which each thread has its own. `perThread` makes one. */
export interface PerThread<T> {
  /**
   * This thread's value, made on first use.
   * @example
   * const words = perThread(() => new Set(['a', 'the']));
   * hyper(['a', 'cat']).grep((word) => !words.value.has(word)).toArray(); // => (cat)
   */
  readonly value: T;
}

interface Recipe {
  id: number;
  factory: () => unknown;
}

type Holder<T = unknown> = { made?: { value: T } };

const recipes = new WeakMap<object, Recipe>();

/** On the calling thread: those that have been collected, whose values the workers can let go. */
const collectedIds: number[] = [];
const collected = new FinalizationRegistry<number>((id) => collectedIds.push(id));

/** In a worker: the values, which outlast a run. */
const holders = new Map<number, Holder>();

function lazily<T>(holder: Holder<T>, factory: () => T): PerThread<T> {
  return Object.freeze({
    get value(): T {
      holder.made ??= { value: factory() };
      return holder.made.value;
    },
  });
}

/**
 * State of which each thread, the calling one included, has its own. `factory` makes it on first use there, and
 * travels like any callback. The value may be anything, may change, and lasts from one run to the next.
 * @example
 * const memo = perThread(() => new Map<number, number>());
 * const square = (n: number) => memo.value.get(n) ?? memo.value.set(n, n * n).get(n);
 * hyper([3, 4, 3]).map(square).toArray(); // => (9 16 9)
 */
export function perThread<T>(factory: () => T): PerThread<T> {
  if (typeof factory !== 'function') throw invalidArgument("perThread's factory", 'a function', factory);
  const made = lazily<T>({}, factory);
  recipes.set(made, { id: uniqueNumber(), factory });
  return made;
}

export const recipeOf = (value: object): Recipe | undefined => recipes.get(value);

const sent = new WeakSet<object>();

/** Says that workers may hold a value for this one. */
export function noteSent(value: object): void {
  const recipe = recipes.get(value);
  if (recipe && !sent.has(value)) collected.register(value, recipe.id);
  sent.add(value);
}

export const takeCollected = (): number[] => collectedIds.splice(0);

/** In a worker: the counterpart of the calling thread's number `id`. */
export function adoptPerThread(id: number, factory: () => unknown): PerThread<unknown> {
  const holder = holders.get(id) ?? {};
  holders.set(id, holder);
  return lazily(holder, factory);
}

export function releasePerThread(ids: number[]): void {
  for (const id of ids) holders.delete(id);
}
