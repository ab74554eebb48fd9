import { decont, RakuError, smartmatch, Whatever, type Matcher } from '@rakuish/containers';
import { brief } from '@rakuish/containers/internal';
import { fromIterable, Last, Next, Redo } from '@rakuish/iterator-core';
import { checkCallback } from '../core/checks';
import { Seq } from '../family/members';
import { sourceOf } from '../iterators/sources';
import { stringsBetween } from '../iterators/string-range';
import { elementsOf } from '../operations/collect';
import { lazy } from '../operations/lazy';

/** Options of `sequence`. */
export interface SequenceOptions<T> {
  /** Gives a term from the ones before it, as many as it has parameters. Without it, the step is deduced. */
  next?: (...previous: T[]) => T | typeof Last;
  /** The sequence ends with the first term that matches; a deduced one also ends before passing a number. */
  until?: Matcher<T>;
  /** Whether to leave out the term that matches `until`. */
  excludeEnd?: boolean;
}

type Numeric = number | bigint;

const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint';

/** Raku counts in fractions, where 0.1 + 0.2 is 0.3. Rounding off the last bits gives the same terms. */
const tidy = (n: number): number =>
  typeof n === 'number' && Math.abs(n) < 1e14 && !Number.isInteger(n) ? +n.toPrecision(14) : n;

function* computedTerms(seeds: unknown[], next: (...terms: unknown[]) => unknown): Generator<unknown> {
  yield* seeds;
  const needed = next.length || seeds.length;
  if (needed > seeds.length)
    throw new RakuError(
      'X::Sequence::Deduction',
      `next takes ${needed} terms, but there are ${seeds.length} seeds; give more`,
    );
  const window = seeds.slice(seeds.length - needed);
  for (let term; (term = next(...window)) !== Last;) {
    if (term === Next || term === Redo) continue;
    yield term;
    window.push(term);
    window.shift();
  }
}

function* deducedTerms(seeds: unknown[], until: unknown): Generator<unknown> {
  const last = seeds.at(-1);
  if (typeof last === 'string') {
    yield* seeds;
    yield* stringsBetween(last, typeof until === 'string' ? until : Infinity, true);
    return;
  }
  // Typed as numbers, though the same arithmetic serves bigints.
  const known = seeds.slice(-3) as number[];
  const [a, b, c] = known as [number, number?, number?];
  const isSound = known.length > 0 && known.every((term) => isNumeric(term) && typeof term === typeof a);
  const count = (typeof a === 'bigint' ? BigInt : Number) as (n: number) => number;
  const limit = isNumeric(until) ? until : undefined;
  const step = !isSound
    ? NaN
    : b === undefined
      ? count(limit !== undefined && limit < a ? -1 : 1)
      : tidy(b - a);
  const isArithmetic = isSound && (c === undefined || tidy(c - (b as number)) === step);
  const ratio = isSound && !isArithmetic && a && b ? tidy(b / a) : undefined;
  if (!isArithmetic && !(ratio && tidy((b as number) * ratio) === c)) {
    yield* seeds;
    throw new RakuError(
      'X::Sequence::Deduction',
      `Cannot deduce a step or a ratio from ${brief(known)}; give a next function`,
    );
  }
  // Terms that alternate in sign pass the limit by size.
  const size = (n: Numeric): Numeric => (ratio && ratio < 0 && n < 0 ? -n : n);
  const trend = isArithmetic
    ? Math.sign(Number(step))
    : Math.sign(Number(size(b as number)) - Number(size(a)));
  const isPast = (term: number): boolean =>
    limit !== undefined && (trend > 0 ? size(term) > size(limit) : trend < 0 && size(term) < size(limit));
  const isUnreachable =
    limit !== undefined && ratio !== undefined && Math.abs(Number(ratio)) < 1 && a * Number(limit) <= 0;
  yield* seeds.slice(0, -3);
  for (let i = 0, term = a; !isUnreachable && !isPast(term);) {
    yield term;
    i++;
    term = known[i] ?? tidy(ratio ? term * ratio : a + count(i) * step);
  }
}

function* upTo(
  terms: Iterable<unknown>,
  until: unknown,
  excludeEnd: boolean | undefined,
): Generator<unknown> {
  for (const term of terms) {
    const isEnd = smartmatch(term, until);
    if (!isEnd || !excludeEnd) yield term;
    if (isEnd) return;
  }
}

/**
 * Raku's `...`: the seeds, continued by `next` or by the step or ratio that they show. Without `until` it is lazy.
 * It keeps only the terms that `next` needs.
 * @example
 * sequence([1, 2, 4], { until: 20 }); // => (1 2 4 8 16)
 * sequence([0, 1], { next: (a, b) => a + b }).head(7); // => (0 1 1 2 3 5 8)
 */
export function sequence<T>(seeds: Iterable<T>, options: SequenceOptions<NoInfer<T>> = {}): Seq<T> {
  const { until, excludeEnd } = options;
  const next = options.next && checkCallback('sequence', options.next);
  const given = elementsOf('start from', sourceOf(seeds)).map(decont);
  const endsInSeeds = isNumeric(until) && given.includes(until);
  const terms = next ? computedTerms(given, next) : endsInSeeds ? given : deducedTerms(given, until);
  const isEndless = until === undefined || until === Whatever || until === Infinity || until === -Infinity;
  return new Seq(isEndless ? lazy(fromIterable(terms)) : fromIterable(upTo(terms, until, excludeEnd)));
}
