import { cmp } from '@rakuish/containers';
import { fromIterable } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';
import { computed } from './sources';

const WRAPS: Record<string, [first: string, carried: string]> = {
  z: ['a', 'a'],
  Z: ['A', 'A'],
  9: ['0', '1'],
};

const pointsOf = (text: string): number[] => [...text].map((char) => char.codePointAt(0) as number);

/** Raku's `succ`: counts up the last run of letters and digits like an odometer, so `az` is followed by `ba`. */
function successor(text: string): string {
  return text.replace(/[a-z\d]+(?=[^a-z\d]*$)/i, (run) => {
    let tail = '';
    for (let i = run.length; i--;) {
      const wrap = WRAPS[run.charAt(i)];
      if (!wrap) return run.slice(0, i) + String.fromCharCode(run.charCodeAt(i) + 1) + tail;
      tail = (i ? '' : wrap[1]) + wrap[0] + tail;
    }
    return tail;
  });
}

function* successors(next: string, last: string | number, excludesLast: boolean): Generator<string> {
  for (
    let previous;
    next !== previous && cmp(next, last) < +!excludesLast && !(next.length > (last as string).length);
    next = successor(next)
  ) {
    yield (previous = next);
  }
}

/** As in Rakudo, between strings of one length each position runs through its own characters, up or down. */
export function stringsBetween(
  first: string,
  last: string | number,
  excludesFirst = false,
  excludesLast = false,
): Elements {
  const from = pointsOf(first);
  const to = typeof last === 'string' ? pointsOf(last) : [];
  if (from.length !== to.length)
    return fromIterable(successors(excludesFirst ? successor(first) : first, last, excludesLast));
  const spans = from.map((point, i) => (to[i] as number) - point);
  const size = spans.reduce((product, span) => product * (Math.abs(span) + 1), 1);
  return computed(size - +excludesFirst - +excludesLast, (index) => {
    let rest = index + +excludesFirst;
    return spans.reduceRight((text, span, i) => {
      const offset = rest % (Math.abs(span) + 1);
      rest = (rest - offset) / (Math.abs(span) + 1);
      return String.fromCodePoint((from[i] as number) + offset * Math.sign(span)) + text;
    }, '');
  });
}
