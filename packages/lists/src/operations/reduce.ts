import { cmp, decont, defined, RakuError } from '@rakuish/containers';
import { str } from '@rakuish/containers/internal';
import { IterationEnd } from '@rakuish/iterator-core';
import { cannotLazy, checkCallback } from '../core/checks';
import type { Callback, Elements, Source } from '../core/types';
import { abandon } from '../iterators/adaptor';
import { addStage, Pipeline } from '../pipeline/pipeline';
import { isSignal, MAP } from '../pipeline/stage';
import { foldAll } from './collect';

type Reducer = (acc: never, value: never) => unknown;

export function reduce(source: Source, reducer: Reducer, hasStart: boolean, start: unknown): unknown {
  const fn = checkCallback('reduce', reducer);
  const pipeline = Pipeline.over(source.iterator());
  if (!hasStart) {
    if (pipeline.isLazy()) abandon(pipeline, cannotLazy('reduce'));
    start = decont(pipeline.pullOne());
    if (start === IterationEnd)
      throw new RakuError('X::Cannot::Empty', 'Cannot reduce an empty list; give a start value');
  }
  return foldAll('reduce', pipeline, fn, start);
}

export function produce(source: Source, reducer: Reducer): Elements {
  const fn = checkCallback('produce', reducer);
  let acc: unknown = IterationEnd;
  return addStage(source.iterator(), MAP, (value) => {
    const result = acc === IterationEnd ? value : fn(acc, value);
    return isSignal(result) ? result : (acc = result);
  });
}

/** The least and greatest defined elements; the first of equals. Of none, they are `Infinity` and `-Infinity`. */
export function extremes(source: Source, by?: Callback): [unknown, unknown] {
  const keyOf = by && checkCallback('min or max', by);
  const found: [unknown, unknown] = [Infinity, -Infinity];
  let least: unknown = IterationEnd;
  let greatest: unknown;
  const consider = (_: undefined, value: unknown): undefined => {
    if (!defined(value)) return;
    const key = keyOf ? keyOf(value) : value;
    const isFirst = least === IterationEnd;
    if (isFirst || cmp(key, least) < 0) [least, found[0]] = [key, value];
    if (isFirst || cmp(key, greatest) > 0) [greatest, found[1]] = [key, value];
  };
  foldAll('compare', source.iterator(), consider, undefined);
  return found;
}

export function join(source: Source, separator: string): string {
  const add = (texts: string[], value: unknown): string[] => (
    texts.push(typeof value === 'string' ? value : str(value)),
    texts
  );
  return foldAll('join', source.iterator(), add, []).join(separator);
}
