import { invalidArgument } from '@rakuish/containers/internal';
import { uniqueNumber } from './unique-number';

/** A value of which each thread has its own. `perThread` and `setUp` make one. */
export interface PerThread<T> {
  /**
   * This thread's value.
   * @example
   * const words = perThread(() => new Set(['a', 'the']));
   * hyper(['a', 'cat']).grep((word) => !words.value.has(word)).toArray(); // => (cat)
   */
  readonly value: T;
}

interface Recipe {
  id: number;
  factory: () => unknown;
  /** Whether `setUp` made it. */
  isSetUp: boolean;
}

export type Holder<T = unknown> = { made?: { value: T } };

const recipes = new WeakMap<object, Recipe>();

/** On the calling thread: those that have been collected, whose values the workers can let go. */
const collectedIds: number[] = [];
const collected = new FinalizationRegistry<number>((id) => collectedIds.push(id));

/** In a worker: the values, which outlast a run. */
const holders = new Map<number, Holder>();

export function lazily<T>(holder: Holder<T>, factory: () => T): PerThread<T> {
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
  recipes.set(made, { id: uniqueNumber(), factory, isSetUp: false });
  return made;
}

let hasSetUp = false;

/**
 * The quick way to use a large package, or WebAssembly, on threads. It is `perThread`, but for two things. Each thread
 * awaits `factory` before its first item, so the value is never a promise. And each worker loads the packages that
 * `factory` names as they come, without copying them: all their configuration belongs in `factory`.
 * @example
 * const collator = await setUp(async () => new Intl.Collator('sv'));
 * hyper(['ä', 'a']).map((letter) => collator.value.compare(letter, 'z')).toArray(); // => (1 -1)
 */
export async function setUp<T>(factory: () => T): Promise<PerThread<Awaited<T>>> {
  if (typeof factory !== 'function') throw invalidArgument("setUp's factory", 'a function', factory);
  const made = Object.freeze({ value: await factory() });
  // A factory may use another's value, which so gets the lower number.
  recipes.set(made, { id: uniqueNumber(), factory, isSetUp: true });
  hasSetUp = true;
  return made;
}

export const mayHaveSetUp = (): boolean => hasSetUp;

export const recipeOf = (value: object): Recipe | undefined => recipes.get(value);

const sent = new WeakSet<object>();

/** Says that workers may hold a value for this one. */
export function noteSent(value: object): void {
  const recipe = recipes.get(value);
  if (recipe && !sent.has(value)) collected.register(value, recipe.id);
  sent.add(value);
}

export const takeCollected = (): number[] => collectedIds.splice(0);

/** In a worker: where the counterpart of the calling thread's number `id` is kept. */
export function holderOf(id: number): Holder {
  const holder = holders.get(id) ?? {};
  holders.set(id, holder);
  return holder;
}

export function releasePerThread(ids: number[]): void {
  for (const id of ids) holders.delete(id);
}
