import { Next } from '@rakuish/iterator-core';
import { checkCount } from '../checks';
import type { Elements, Source } from '../elements';
import {
  ComputedIterator,
  discard,
  EndlessIterator,
  expectOnly,
  IndexedIterator,
  isPredictive,
  iterate,
} from '../iterators/sources';
import { REDUCING_ELEMENTS } from '../pipeline/endings';
import { HEAD } from '../pipeline/own-stages';
import { addStep, Pipeline } from '../pipeline/pipeline';
import { Growth } from '../storage/growth';
import type { Count } from '../typing';
import { elementsOf, foldAll } from './collect';

/** The elements, and `count` as a number that is not negative. A function needs their number first. */
function resolve(action: string, source: Source, count: Count): [Elements, number] {
  const check = (given: number): number => Math.max(0, checkCount(`The count of ${action}`, given));
  if (typeof count !== 'function') {
    const checked = check(count);
    return [source.iterator(), checked];
  }
  const elements = source.iterator();
  const counted = elements instanceof IndexedIterator ? elements : iterate(elementsOf(action, elements));
  return [counted, check(count(counted.countOnly()))];
}

export function head(source: Source, count: Count): Elements {
  const [elements, wanted] = resolve('head', source, count);
  return firstOf(wanted, elements);
}

export function firstOf(wanted: number, elements: Elements): Elements {
  if (wanted === 0) return discard(elements);
  if (wanted === Infinity) return elements;
  return Pipeline.over(expectOnly(wanted, elements)).add(HEAD, undefined, wanted);
}

export function tail(source: Source, count: Count): Elements {
  const [elements, wanted] = resolve('tail', source, count);
  if (wanted === 0) return discard(elements);
  if (isPredictive(elements)) {
    elements.skipAtLeast(Math.max(0, elements.countOnly() - wanted));
    return elements;
  }
  const { keep, kept } = keepingLast(wanted, elements);
  return kept(foldAll('take the tail of', elements, keep, 0, REDUCING_ELEMENTS));
}

/** Both functions take the number of elements that `keep` has seen. */
export function keepingLast(
  wanted: number,
  source: Elements,
): {
  keep: (seen: number, element: unknown) => number;
  kept: (seen: number) => Elements;
} {
  const ring: unknown[] = [];
  const growth = new Growth('take the tail of', source);
  return {
    keep(seen, element) {
      if (seen < wanted) growth.note();
      ring[seen % wanted] = element;
      return seen + 1;
    },
    kept: (seen) => new ComputedIterator(ring.length, (index) => ring[(seen + index) % ring.length]),
  };
}

export function skip(source: Source, count: Count): Elements {
  const [elements, unwanted] = resolve('skip', source, count);
  return allAfter(unwanted, elements);
}

export function allAfter(unwanted: number, elements: Elements): Elements {
  if (unwanted === Infinity) return discard(elements);
  if (isPredictive(elements) || elements instanceof EndlessIterator) {
    elements.skipAtLeast(unwanted);
    return elements;
  }
  let left = unwanted;
  return addStep(elements, (element) => {
    if (left === 0) return element;
    left--;
    return Next;
  });
}
