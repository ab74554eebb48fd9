import { kindOf, RANGE } from '@rakuish/containers/internal';
import { fromIterable } from '@rakuish/iterator-core';
import { checkCount } from '../core/checks';
import type { Elements, Source } from '../core/types';
import type { Range } from '../family/members';
import { elementsOf } from './collect';

type Wrap = (items: unknown[]) => unknown;

function* choose(elements: unknown[], least: number, most: number, wrap: Wrap): Generator<unknown> {
  for (let size = Math.max(0, least); size <= Math.min(most, elements.length); size++) {
    const chosen = Array.from({ length: size }, (_, i) => i);
    for (;;) {
      yield wrap(chosen.map((i) => elements[i]));
      const movable = chosen.findLastIndex((index, i) => index < elements.length - size + i);
      if (movable < 0) break;
      for (let i = movable, next = (chosen[i] as number) + 1; i < size; i++) chosen[i] = next++;
    }
  }
}

export function combinations(
  source: Source,
  sizes: number | Range<number> | undefined,
  wrap: Wrap,
): Elements {
  let [least, most] = [0, Infinity];
  if (kindOf(sizes) & RANGE) {
    const range = sizes as Range<number>;
    [least, most] = [range.min() + +range.excludesMin, range.max() - +range.excludesMax];
  } else if (sizes !== undefined) least = most = checkCount('The count to combine', sizes);
  return fromIterable(choose(elementsOf('combine', source.iterator()), least, most, wrap));
}

function* arrange(elements: unknown[], wrap: Wrap): Generator<unknown> {
  const order = elements.map((_, i) => i);
  for (;;) {
    yield wrap(order.map((i) => elements[i]));
    const pivot = order.findLastIndex((index, i) => index < (order[i + 1] ?? -1));
    if (pivot < 0) return;
    const moved = order[pivot] as number;
    const larger = order.findLastIndex((index) => index > moved);
    [order[pivot], order[larger]] = [order[larger] as number, moved];
    for (const index of order.splice(pivot + 1).reverse()) order.push(index);
  }
}

export function permutations(elements: Elements, wrap: Wrap): Elements {
  return fromIterable(arrange(elementsOf('permute', elements), wrap));
}
