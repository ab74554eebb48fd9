import { decont, Pair, RakuError, so, type Decont, type Matcher } from '@rakuish/containers';
import {
  brief,
  cannotLazy,
  invalidArgument,
  isHashLike,
  isListy,
  isPair,
  kindOf,
  RANGE,
} from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { checkCount, checkNoMore, checkOptions } from '../checks';
import { listOf, RakuArray, Range, Seq, type List } from '../family/members';
import { Adaptor, type Take } from '../iterators/adaptor';
import { isEnd } from '../iterators/signals';
import { iterate, sourceOf } from '../iterators/sources';
import { allValues } from '../operations/collect';
import { testFor } from '../operations/grep';
import type { RandomOptions } from '../operations/random';
import { addStage } from '../pipeline/pipeline';
import { FLAT } from '../pipeline/splicing-stages';
import { Growth } from '../storage/growth';

/**
 * Raku's `snip`: cuts the list where an element first fails the first matcher, then where one fails the second, and so on.
 * A single array or List stands for its matchers.
 * @example
 * snip([2, 5, 13, 9, 20], (n) => n < 10, (n) => n < 20); // => ((2 5) (13 9) (20))
 */
export function snip<T>(source: Iterable<T>, matchers: readonly Matcher<Decont<T>>[]): Seq<List<Decont<T>>>;
export function snip<T>(source: Iterable<T>, ...matchers: Matcher<Decont<T>>[]): Seq<List<Decont<T>>>;
export function snip(source: Iterable<unknown>, ...given: unknown[]): Seq {
  const [only] = given;
  const isSeveral = given.length === 1 && isListy(only) && !(kindOf(only) & RANGE);
  const matchers = isSeveral ? allValues('snip by', sourceOf(only)) : given;
  const tests = matchers.map((matcher) => testFor('snip', matcher));
  const elements = sourceOf(source);
  let piece: unknown[] = [];
  const growth = new Growth('snip', elements);
  const produce = (take: Take): unknown => {
    for (;;) {
      if (!tests.length && elements.isLazy()) throw cannotLazy('take the last piece of');
      const element = take(elements);
      const finished = piece;
      if (isEnd(element)) {
        piece = [];
        return finished.length ? listOf(finished) : IterationEnd;
      }
      growth.note();
      if (tests[0] && !so(tests[0](decont(element)))) {
        tests.shift();
        piece = [element];
        if (finished.length) return listOf(finished);
      } else piece.push(element);
    }
  };
  return new Seq(new Adaptor([elements], produce));
}

/**
 * Raku's `pairup`: a Pair of each two elements. A Pair stands for itself, and a hash for its Pairs.
 * @example
 * pairup(list('a', 1, pair('b', 2))); // => (a => 1 b => 2)
 */
export function pairup(source: Iterable<unknown>): Seq<Pair> {
  checkNoMore('pairup', arguments.length, 1);
  const elements = sourceOf(source);
  const produce = (take: Take): unknown => {
    const key = take(elements);
    if (isEnd(key) || isPair(decont(key))) return decont(key);
    if (isHashLike(key)) return key;
    const value = take(elements);
    if (!isEnd(value)) return new Pair(decont(key), value);
    throw new RakuError(
      'X::Pairup::OddNumber',
      `Expected a value after the key ${brief(key)}, but the list has ended`,
    );
  };
  return new Seq(addStage(new Adaptor([elements], produce), FLAT));
}

/**
 * Raku's `grab`: removes one element at random from an array, or `count` of them, and gives what it removed.
 * @example
 * const deck = array(range(1, 52));
 * [grab(deck, 5).elems(), deck.elems()]; // => (5 47)
 */
export function grab<T>(from: RakuArray<T>, options?: RandomOptions): T | undefined;
export function grab<T>(from: RakuArray<T>, count: number, options?: RandomOptions): Seq<T>;
export function grab(from: RakuArray, count?: number | RandomOptions, options?: RandomOptions): unknown {
  if (!(from instanceof RakuArray)) throw invalidArgument('What grab takes from', 'an array()', from);
  if (count === undefined || typeof count === 'object') return grab(from, 1, count).head();
  checkOptions('grab', options, ['seed']);
  const positions = new Range(0, from.elems() - 1)
    .pick(checkCount('The count of grab', count, 0), options)
    .toArray();
  const { storage } = from;
  storage.reifyAll('grab from');
  const grabbed = positions.map((position) => storage.at(position));
  if (positions.length === 1) storage.splice(positions[0] ?? 0, 1, []);
  else {
    const taken = new Set(positions);
    storage.splice(
      0,
      Infinity,
      storage.produced().filter((_, position) => !taken.has(position)),
    );
  }
  return new Seq(iterate(grabbed));
}
