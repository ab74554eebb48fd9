import { decont, Pair } from '@rakuish/containers';
import { IterationEnd } from '@rakuish/iterator-core';
import type { Elements } from '../core/types';
import { Adaptor } from '../iterators/adaptor';
import { CountingIterator, IndexedIterator } from '../iterators/sources';
import { addStage } from '../pipeline/pipeline';
import { STEP } from '../pipeline/stage';

export function keys(elements: Elements): Elements {
  if (elements instanceof IndexedIterator) return new CountingIterator(0, elements.countOnly());
  let index = 0;
  return addStage(elements, STEP, () => index++);
}

export function pairs(elements: Elements): Elements {
  let index = 0;
  return addStage(elements, STEP, (element) => new Pair(index++, element));
}

export function antipairs(given: Elements): Elements {
  return addStage(given, STEP, (pair) => new Pair(decont((pair as Pair).slot), (pair as Pair).key));
}

class Spreader extends Adaptor {
  private waiting: Pair | undefined;

  constructor(private readonly source: Elements) {
    super([source]);
  }

  protected produce(): unknown {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) return waiting.slot;
    const pair = this.take(this.source);
    return pair === IterationEnd ? pair : (this.waiting = pair as Pair).key;
  }
}

/** The key and then the value of each pair. */
export function spread(given: Elements): Elements {
  return new Spreader(given);
}
