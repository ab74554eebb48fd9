import { decont, type Container } from '@rakuish/containers';
import { isPlainObject, ITERABLE, kindOf } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { checkCallback } from '../core/checks';
import type { Elements } from '../core/types';
import { listOf, Seq, type List } from '../family/members';
import { Adaptor } from '../iterators/adaptor';
import { iterate, sourceOf } from '../iterators/sources';
import { flattens } from '../iterators/stored';
import { elementsOf } from '../operations/collect';

/** The element type of a list; anything else counts as a list of itself. */
export type ElementOf<S> =
  S extends Container<infer Held> ? Held : S extends string ? S : S extends Iterable<infer T> ? T : S;

export type ElementsOf<A extends unknown[]> = { [I in keyof A]: ElementOf<A[I]> };

/** A List whose `at` and `toArray` know the type at each position. */
export type Tuple<E extends unknown[]> = {
  at<I extends number>(index: I): `${I}` extends keyof E ? E[I] : E[number] | undefined;
  toArray(): E;
} & List<E[number]>;

type Wrap = (elements: unknown[]) => unknown;

/** The lists among the arguments, and what to make of each row. A single list stands for its elements. */
function operands(action: string, given: unknown[]): [Elements[], Wrap] {
  const last = given.at(-1);
  const fn = isPlainObject(last) && 'with' in last ? checkCallback(action, last.with) : undefined;
  const listed = fn ? given.slice(0, -1) : given;
  const lists =
    listed.length === 1 && flattens(listed[0]) ? elementsOf(action, sourceOf(listed[0])).map(decont) : listed;
  const isSource = (list: unknown): boolean =>
    kindOf(list) ? !!(kindOf(list) & ITERABLE) : typeof list === 'object' && Symbol.iterator in Object(list);
  return [
    lists.map((list) => (isSource(list) ? sourceOf(list) : iterate([list]))),
    fn ? (row) => fn(...row.map(decont)) : listOf,
  ];
}

class Zipper extends Adaptor {
  constructor(
    private readonly sources: Elements[],
    private readonly wrap: Wrap,
  ) {
    super(sources);
  }

  protected produce(): unknown {
    const row = [];
    for (const source of this.sources) {
      const element = this.take(source);
      if (element === IterationEnd) return element;
      row.push(element);
    }
    return row.length ? this.wrap(row) : IterationEnd;
  }

  override isLazy(): boolean {
    return this.open.length > 0 && this.sources.every((source) => source.isLazy());
  }
}

/**
 * Rows of corresponding elements, until the shortest list ends. It is lazy only if all the lists are.
 * @example
 * zip(['a', 'b'], range(1, Infinity)); // => ((a 1) (b 2))
 * zip([1, 2], [3, 4], { with: (a, b) => a * b }); // => (3 8)
 */
export function zip<A extends Iterable<unknown>[], R>(
  ...given: [...lists: A, options: { with: (...row: ElementsOf<A>) => R }]
): Seq<R>;
export function zip<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function zip<A extends unknown[]>(...lists: A): Seq<Tuple<ElementsOf<A>>>;
export function zip(...given: unknown[]): Seq {
  return new Seq(new Zipper(...operands('zip', given)));
}

class Crosser extends Adaptor {
  /** What has been read of each list. Of the first, only the current element is kept. */
  private readonly seen: unknown[][];
  private readonly positions: number[];

  constructor(
    private readonly sources: Elements[],
    private readonly wrap: Wrap,
  ) {
    super(sources);
    this.seen = sources.map(() => []);
    this.positions = sources.map(() => -1);
  }

  protected produce(): unknown {
    const { positions, seen } = this;
    let moved = positions.length - 1;
    if (positions[0] === -1) moved = positions.every((_, i) => this.move(i)) ? moved : -1;
    else while (moved >= 0 && !this.move(moved)) positions[moved--] = 0;
    return moved < 0 ? IterationEnd : this.wrap(positions.map((position, i) => seen[i]?.[position]));
  }

  private move(list: number): boolean {
    const seen = this.seen[list] as unknown[];
    const position = list ? (this.positions[list] as number) + 1 : (seen.length = 0);
    if (position === seen.length) this.takeInto(seen, this.sources[list] as Elements, 1);
    this.positions[list] = position;
    return position < seen.length;
  }
}

/**
 * Every row with one element from each list; the last varies fastest. It is lazy if any of the lists is.
 * @example
 * cross([1, 2], ['a', 'b']); // => ((1 a) (1 b) (2 a) (2 b))
 */
export function cross<A extends Iterable<unknown>[], R>(
  ...given: [...lists: A, options: { with: (...row: ElementsOf<A>) => R }]
): Seq<R>;
export function cross<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function cross<A extends unknown[]>(...lists: A): Seq<Tuple<ElementsOf<A>>>;
export function cross(...given: unknown[]): Seq {
  return new Seq(new Crosser(...operands('cross', given)));
}

class Dealer extends Adaptor {
  constructor(
    sources: Elements[],
    private readonly wrap: Wrap,
  ) {
    super(sources);
  }

  protected produce(): unknown {
    const row = this.open
      .map((source) => this.take(source))
      .filter((element) => element !== IterationEnd);
    return row.length ? this.wrap(row) : IterationEnd;
  }
}

/**
 * Like `zip`, but it goes on without the lists that have ended. It is lazy if any of the lists is.
 * @example
 * roundrobin([1, 2, 3], ['a']); // => ((1 a) (2) (3))
 */
export function roundrobin<S>(lists: Iterable<S>): Seq<List<ElementOf<S>>>;
export function roundrobin<A extends unknown[]>(...lists: A): Seq<List<ElementOf<A[number]>>>;
export function roundrobin(...given: unknown[]): Seq {
  return new Seq(new Dealer(...operands('roundrobin', given)));
}
