import { decont } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import { cannotLazy } from '../core/checks';
import type { Elements } from '../core/types';
import { abandon } from '../iterators/adaptor';
import { EndlessIterator } from '../iterators/sources';
import { Pipeline, RAW, UNTIL_LAZY } from '../pipeline/pipeline';

/** How far `toArray` and `eager` follow a lazy list: an error is better than running out of memory. */
export const LAZY_LIMIT = 2 ** 24;

const PUSH = 'acc.push(v);';
const push = (items: unknown[], value: unknown): unknown[] => (items.push(value), items);

/** Folds a whole list. `action` names what needs its end, for the error if it is lazy. */
export function foldAll<A>(
  action: string,
  source: Elements,
  fn: (acc: A, value: never) => A,
  start: A,
  code?: string,
  mode = 0,
): A {
  const pipeline = Pipeline.over(source);
  const result = pipeline.isLazy() ? start : pipeline.fold(fn, start, mode | UNTIL_LAZY, code);
  return pipeline.finished ? result : abandon(pipeline, cannotLazy(action));
}

/** Every element, still in its container. */
export function elementsOf(action: string, source: Elements): unknown[] {
  return foldAll(action, source, push, [], PUSH, RAW);
}

/** Every element, even of a lazy list, since a `Last` may yet end it. */
export function collectAll(action: string, source: Elements, mode = 0): unknown[] {
  if (source instanceof EndlessIterator) throw cannotLazy(action);
  const pipeline = Pipeline.over(source);
  const items = pipeline.fold(push, [], mode | UNTIL_LAZY, PUSH);
  const limit = items.length + LAZY_LIMIT;
  for (let element; (element = pipeline.pullOne()) !== IterationEnd;) {
    if (items.push(mode & RAW ? element : decont(element)) > limit) abandon(pipeline, cannotLazy(action));
  }
  return items;
}

export function count(source: Elements & { countOnly?(): number }): number {
  if (!source.countOnly) return foldAll('count', source, (n) => n + 1, 0, 'acc++;', RAW);
  const elems = source.countOnly();
  source.close();
  return elems;
}
