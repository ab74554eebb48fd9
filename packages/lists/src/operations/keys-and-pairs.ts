import { decont, Pair, RakuError } from '@rakuish/containers';
import { brief, isIterable, isPair } from '@rakuish/containers/internal';
import type { RakuIterator } from '@rakuish/iterator-core';
import type { Elements } from '../elements';
import { Resumable } from '../iterators/adaptor';
import { sourceOf } from '../iterators/sources';
import { flattens } from '../iterators/stored';
import { addStep } from '../pipeline/pipeline';
import { openDeeply } from './open';

export function keys(elements: Elements): Elements {
  let index = 0;
  return addStep(elements, () => index++);
}

export function pairs(elements: Elements): RakuIterator<Pair> {
  let index = 0;
  return addStep(elements, (element) => new Pair(index++, element));
}

export function antipairs(given: RakuIterator<Pair>): Elements {
  return addStep(given, (pair) => new Pair(pair.value, pair.key));
}

/** The key and then the value of each pair. */
export function spread(given: RakuIterator<Pair>): Elements {
  let owing: Pair | undefined;
  return new Resumable([given], (take) => {
    if (owing) {
      const { slot } = owing;
      owing = undefined;
      return slot;
    }
    const pair = take(given);
    if (typeof pair === 'symbol') return pair;
    owing = pair;
    return pair.key;
  });
}

/** A Pair of value and key for each Pair; a value that is a list gives one for each of its elements. */
export function invert(elements: Elements): Elements {
  const inverted = addStep(elements, (element) => {
    const pair = decont(element);
    if (!isPair(pair))
      throw new RakuError(
        'X::TypeCheck',
        `invert takes a list of Pairs, but got ${brief(pair)}; antipairs() takes any list`,
      );
    const { key, value } = pair;
    return flattens(value)
      ? addStep(sourceOf(value), (each) => new Pair(decont(each), key))
      : [new Pair(value, key)];
  });
  return openDeeply(inverted, isIterable, 1);
}
