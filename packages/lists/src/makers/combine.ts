import { decont, type Container } from '@rakuish/containers';
import {
  invalidArgument,
  isIterable,
  isListLike,
  isPlainObject,
  isRakuValue,
} from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { checkCallback, checkOptions, chosenAmong } from '../checks';
import type { Elements } from '../elements';
import { rowOf, rowOfTwo, Seq, type List } from '../family/members';
import { Adaptor, type Take } from '../iterators/adaptor';
import { isEnd } from '../iterators/signals';
import { IndexedIterator, iterate, sourceOf } from '../iterators/sources';
import { flattens } from '../iterators/stored';
import { elementsOf, unwrapAll } from '../operations/collect';
import { plainElementsOf } from '../operations/plain';
import { CROSS, Crossing, ZIP } from '../pipeline/pairing-stages';
import { addStageWith } from '../pipeline/pipeline';
import type { StageFunction } from '../pipeline/state';

/**
 * The element type of a list; anything else counts as a list of itself.
 * @hidden
 */
export type ElementOf<S> =
  S extends Container<infer Held> ? Held : S extends string ? S : S extends Iterable<infer T> ? T : S;

/** @hidden */
export type ElementsOf<A extends unknown[]> = { [I in keyof A]: ElementOf<A[I]> };

/**
 * A row: a List that knows the type at each position. It destructures, and has `[0]`, `[1]` and so on. It is no native
 * array, though, and a method that both have is the List's; `{ tuples: true }` or `toNative` gives arrays.
 */
export type Tuple<E extends unknown[]> = {
  /** @hidden */
  readonly '~row': E;
  at<I extends number>(index: I): `${I}` extends keyof E ? E[I] : E[number] | undefined;
  toArray(): E;
} & List<E[number]> &
  Readonly<E>;

/** The option of `zip`, `cross` and `roundrobin` that makes each row a native array. Each argument before it is then one iterable. */
export interface TupleOptions {
  tuples: true;
}

/** Options of `zip` and `cross`, for the lists `A`. */
export interface CombineOptions<A extends unknown[], R> {
  /** Makes a result of each row's elements, in place of a List. */
  with: (...row: ElementsOf<A>) => R;
}

/** What to make of each row. */
interface Wrap {
  /** It takes over `elements`. */
  ofAll: (elements: unknown[]) => unknown;
  /** The same for a row of two. */
  ofTwo: StageFunction;
  /** Whether `ofTwo` gets them in their containers. */
  keepsContainers: boolean;
}

const AS_ARRAY: Wrap = { ofAll: unwrapAll, ofTwo: (a, b) => [a, b], keepsContainers: false };
const AS_ROW: Wrap = { ofAll: rowOf, ofTwo: rowOfTwo, keepsContainers: true };

/** A longer second list of `cross` is read only as far as it is needed, unless it is in memory already. */
const MOST_PARTNERS = 2 ** 16;

/** As in JavaScript, each argument is one list, and must be one. So `zip(...rows, { tuples: true })` transposes any matrix. */
function plainSourcesOf(action: string, lists: unknown[]): Elements[] {
  for (const list of lists) {
    if (typeof list !== 'string' && !isIterable(list))
      throw invalidArgument(`Each list for ${action}`, 'iterable', list);
  }
  return lists.map(plainElementsOf);
}

/** What to make of each row, if `last` is options. */
function wrapFor(action: string, last: unknown): Wrap | undefined {
  if (!isPlainObject(last)) return undefined;
  if ('tuples' in last) checkOptions(action, last, ['tuples', 'with']);
  if (chosenAmong(action, last, ['tuples', 'with']) === 'tuples') return AS_ARRAY;
  if (!('with' in last)) return 'tuples' in last ? AS_ROW : undefined;
  const fn = checkCallback(action, last.with);
  return { ofAll: (row) => fn(...unwrapAll(row)), ofTwo: fn, keepsContainers: false };
}

/** The lists among the arguments, and what to make of each row. A single list stands for its elements. */
function operands(action: string, given: unknown[]): [Elements[], Wrap] {
  const wrap = wrapFor(action, given.at(-1));
  const listed = wrap ? given.slice(0, -1) : given;
  if (wrap === AS_ARRAY) return [plainSourcesOf(action, listed), wrap];
  const lists =
    listed.length === 1 && flattens(listed[0]) ? elementsOf(action, sourceOf(listed[0])).map(decont) : listed;
  const isSource = (list: unknown): boolean => (isRakuValue(list) ? isListLike(list) : isIterable(list));
  return [lists.map((list) => (isSource(list) ? sourceOf(list) : iterate([list]))), wrap ?? AS_ROW];
}

/**
 * Rows of corresponding elements, until the shortest list ends. It is lazy only if all the lists are.
 * @example
 * zip(['a', 'b'], range(1, Infinity)); // => ((a 1) (b 2))
 * Object.fromEntries(zip(['a', 'b'], [1, 2], { tuples: true })); // => {a => 1, b => 2}
 * zip([1, 2], [3, 4], { with: (a, b) => a * b }); // => (3 8)
 */
export function zip<A extends Iterable<unknown>[], R>(
  ...given: [...lists: A, options: CombineOptions<A, R>]
): Seq<R>;
export function zip<A extends Iterable<unknown>[]>(
  ...given: [...lists: A, options: TupleOptions]
): Seq<ElementsOf<A>>;
export function zip<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function zip<A extends unknown[]>(...lists: A): Seq<Tuple<ElementsOf<A>>>;
export function zip(...given: unknown[]): Seq {
  const [sources, wrap] = operands('zip', given);
  const [first, other] = sources;
  if (sources.length === 2 && first && other instanceof IndexedIterator)
    return new Seq(addStageWith(first, ZIP, wrap.ofTwo, { other, keepsContainers: wrap.keepsContainers }));
  const produce = (take: Take): unknown => {
    const row: unknown[] = [];
    for (const source of sources) {
      const element = take(source);
      if (isEnd(element)) return IterationEnd;
      row.push(element);
    }
    return row.length ? wrap.ofAll(row) : IterationEnd;
  };
  return new Seq(new Adaptor(sources, produce, (open) => open.every((source) => source.isLazy())));
}

/** One of the lists that are crossed, and what has been read of it. */
interface Wheel {
  source: Elements;
  seen: unknown[];
  position: number;
}

/**
 * Every row with one element from each list; the last varies fastest. It is lazy if any of the lists is.
 * @example
 * cross([1, 2], ['a', 'b']); // => ((1 a) (1 b) (2 a) (2 b))
 */
export function cross<A extends Iterable<unknown>[], R>(
  ...given: [...lists: A, options: CombineOptions<A, R>]
): Seq<R>;
export function cross<A extends Iterable<unknown>[]>(
  ...given: [...lists: A, options: TupleOptions]
): Seq<ElementsOf<A>>;
export function cross<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function cross<A extends unknown[]>(...lists: A): Seq<Tuple<ElementsOf<A>>>;
export function cross(...given: unknown[]): Seq {
  const [sources, wrap] = operands('cross', given);
  const [first, other] = sources;
  const isAtHand = other instanceof IndexedIterator && (!other.isPure || other.countOnly() <= MOST_PARTNERS);
  if (sources.length === 2 && first && isAtHand)
    return new Seq(addStageWith(first, CROSS, wrap.ofTwo, new Crossing(other, wrap.keepsContainers)));
  const wheels = sources.map((source): Wheel => ({ source, seen: [], position: -1 }));
  const produce = (take: Take): unknown => {
    const turn = (wheel: Wheel, i: number): boolean => {
      const { source, seen } = wheel;
      // The first list is gone through once, so only its current element is kept.
      if (i === 0) seen.length = 0;
      wheel.position = i === 0 ? 0 : wheel.position + 1;
      if (wheel.position === seen.length) seen.push(take(source));
      const hasMore = seen[wheel.position] !== IterationEnd;
      if (!hasMore) wheel.position = 0;
      return hasMore;
    };
    const moved = wheels[0]?.position === -1 ? wheels.every(turn) : wheels.findLast(turn);
    return moved ? wrap.ofAll(wheels.map(({ seen, position }) => seen[position])) : IterationEnd;
  };
  return new Seq(new Adaptor(sources, produce));
}

/**
 * Like `zip`, but it goes on without the lists that have ended. It is lazy if any of the lists is.
 * @example
 * roundrobin([1, 2, 3], ['a']); // => ((1 a) (2) (3))
 */
export function roundrobin<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function roundrobin<A extends Iterable<unknown>[]>(
  ...given: [...lists: A, options: TupleOptions]
): Seq<ElementOf<A[number]>[]>;
export function roundrobin<A extends unknown[]>(...lists: A): Seq<List<ElementOf<A[number]>>>;
export function roundrobin(...given: unknown[]): Seq {
  const [sources, wrap] = operands('roundrobin', given);
  const produce = (take: Take): unknown => {
    const row = sources.map(take).filter((element) => element !== IterationEnd);
    return row.length ? wrap.ofAll(row) : IterationEnd;
  };
  return new Seq(new Adaptor(sources, produce));
}
