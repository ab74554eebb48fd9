import { decont, RakuError, type Pair } from '@rakuish/containers';
import { HASH, Item, ITERABLE, kindOf, SLIP } from '@rakuish/containers/internal';
import { Last, Next, Redo } from '@rakuish/iterator-core';
import { checkCallback } from '../core/checks';
import type { Callback } from '../core/types';
import { sourceOf } from '../iterators/sources';
import { elementsOf } from './collect';

interface Level {
  list: unknown;
  elements: unknown[];
  next: number;
  results: unknown[];
}

/** Maps the leaves of nested lists. `rebuild` makes a list like the given one from results: keys and values, for a hash. */
export function deepmap(
  root: unknown,
  callback: Callback,
  rebuild: (like: unknown, results: unknown[]) => unknown,
): unknown {
  const fn = checkCallback('deepmap', callback);
  const open: Level[] = [];
  const ancestors = new Set<unknown>();
  const descend = (list: unknown): void => {
    if (ancestors.has(list))
      throw new RakuError('X::Cannot::Lazy', 'Cannot deepmap a list that contains itself');
    ancestors.add(list);
    open.push({ list, elements: elementsOf('deepmap', sourceOf(list)), next: 0, results: [] });
  };
  const deliver = ({ list, elements, next, results }: Level, result: unknown): void => {
    if (kindOf(list) & HASH) results.push((elements[next - 1] as Pair).key, result);
    else if (kindOf(result) & SLIP)
      for (const element of elementsOf('deepmap', sourceOf(result))) results.push(element);
    else results.push(result);
  };
  descend(root);
  for (;;) {
    const level = open.at(-1) as Level;
    if (level.next >= level.elements.length) {
      const rebuilt = rebuild(level.list, level.results);
      ancestors.delete(open.pop()?.list);
      if (!open.length) return rebuilt;
      deliver(open.at(-1) as Level, new Item(rebuilt));
      continue;
    }
    const element = level.elements[level.next++];
    const value = kindOf(level.list) & HASH ? (element as Pair).value : decont(element);
    if (Array.isArray(value) || kindOf(value) & ITERABLE) {
      descend(value);
      continue;
    }
    let result;
    do result = fn(value);
    while (result === Redo);
    if (result === Last) level.next = Infinity;
    else if (result !== Next) deliver(level, result);
  }
}
