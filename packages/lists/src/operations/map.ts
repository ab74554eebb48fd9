import { decont, RakuError } from '@rakuish/containers';
import { checkCallback, checkCount } from '../core/checks';
import type { Callback, Elements, Source } from '../core/types';
import { addStage } from '../pipeline/pipeline';
import { EACH, FLAT, MAP } from '../pipeline/stage';
import { batch } from './rotor';

export function map(source: Source, callback: Callback): Elements {
  const fn = checkCallback('map', callback);
  return addStage(source.iterator(), MAP, fn);
}

export function mapN(source: Source, count: number, callback: (...values: never[]) => unknown): Elements {
  const fn = checkCallback('mapN', callback);
  const size = checkCount('The count of mapN', count, 1);
  return addStage(
    batch(source, size, (group) => group),
    MAP,
    (group) => {
      const values = (group as unknown[]).map(decont);
      if (values.length === size) return fn(...values);
      throw new RakuError(
        'X::TypeCheck::Argument',
        `Expected ${size} elements for mapN, but got ${values.length}; use batch()`,
      );
    },
  );
}

export function flat(elements: Elements): Elements {
  return addStage(elements, FLAT);
}

export function forEach(source: Source, callback: Callback): void {
  const fn = checkCallback('forEach', callback);
  addStage(source.iterator(), EACH, fn).sinkAll();
}
