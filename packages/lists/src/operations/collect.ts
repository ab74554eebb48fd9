import { decont } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import { cannotLazy } from '../core/checks';
import type { Elements } from '../core/types';
import { abandon } from '../iterators/adaptor';
import { EndlessIterator } from '../iterators/sources';
import { Pipeline, RAW, UNTIL_LAZY } from '../pipeline/pipeline';

/** How far `toArray` and `eager` follow a lazy list: an error is better than running out of memory. */
export const LAZY_LIMIT = 2 ** 24;

/** Growing one long array copies it again and again into fresh pages. Short ones, joined once, are much cheaper. */
const CHUNK = 8192;
const PUSH = `if(acc.length<${CHUNK})acc.push(v);else acc=fn(acc,v);`;

/** The elements up to the first lazy part. */
function collectEager(pipeline: Pipeline, mode: number): unknown[] {
  let full: unknown[][] | undefined;
  const push = (chunk: unknown[], value: unknown): unknown[] => {
    if (chunk.length < CHUNK) return (chunk.push(value), chunk);
    (full ??= []).push(chunk);
    return [value];
  };
  const last = pipeline.fold(push, [], mode | UNTIL_LAZY, PUSH);
  return full ? ([] as unknown[]).concat(...full, last) : last;
}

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
  const result = pipeline.fold(fn, start, mode | UNTIL_LAZY, code);
  return pipeline.finished ? result : abandon(pipeline, cannotLazy(action));
}

/** Every element, still in its container. */
export function elementsOf(action: string, source: Elements): unknown[] {
  const pipeline = Pipeline.over(source);
  const elements = collectEager(pipeline, RAW);
  return pipeline.finished ? elements : abandon(pipeline, cannotLazy(action));
}

/** Every element, even of a lazy list, since a `Last` may yet end it. */
export function collectAll(action: string, source: Elements, mode = 0): unknown[] {
  if (source instanceof EndlessIterator) throw cannotLazy(action);
  const pipeline = Pipeline.over(source);
  const items = collectEager(pipeline, mode);
  if (pipeline.finished) return items;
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
