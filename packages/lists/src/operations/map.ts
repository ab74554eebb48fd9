import { decont, RakuError } from '@rakuish/containers';
import { isArray } from '@rakuish/containers/internal';
import { checkCallback, checkCount } from '../checks';
import type { Elements, Source } from '../elements';
import { EACH, MAP } from '../pipeline/callback-stages';
import { addStage } from '../pipeline/pipeline';
import { FLAT } from '../pipeline/splicing-stages';
import type { StageFunction } from '../pipeline/state';
import { batch } from './batch';

export function map(source: Source, callback: unknown): Elements {
  const fn = checkCallback('map', callback);
  return addStage(source.iterator(), MAP, fn);
}

/** `prepare` may wrap the function that each group is given to. */
export function mapN(
  source: Source,
  count: number,
  callback: (...values: never[]) => unknown,
  prepare = (call: StageFunction): StageFunction => call,
): Elements {
  const size = checkCount('The first argument of mapN', count, 1);
  const fn = checkCallback('mapN', callback);
  const call = (group: unknown): unknown => {
    const values = isArray(group) ? group.map(decont) : [];
    if (values.length === size) return fn(...values);
    throw new RakuError(
      'X::TypeCheck::Argument',
      `mapN takes ${size} elements at a time, but the last group has ${values.length}; batch() keeps a remainder`,
    );
  };
  return addStage(
    batch(source, size, (group) => group),
    MAP,
    prepare(call),
  );
}

export function flat(elements: Elements): Elements {
  return addStage(elements, FLAT);
}

export function forEach(source: Source, callback: unknown): void {
  const fn = checkCallback('forEach', callback);
  addStage(source.iterator(), EACH, fn).sinkAll();
}
