import { Next } from '@rakuish/iterator-core';
import { checkCount, checkSize } from '../checks';
import type { Elements, Source } from '../elements';
import { Resumable } from '../iterators/adaptor';
import { isWait } from '../iterators/signals';
import { addStep } from '../pipeline/pipeline';
import { Growth, GROWTH_STEP } from '../storage/growth';
import { unwrapAll } from './collect';

export function batch(source: Source, size: number, wrap: (group: unknown[]) => unknown): Elements {
  const checked = checkCount('The count of batch', size, 1);
  let group: unknown[] = [];
  let filled = 0;
  const isLarge = checked > GROWTH_STEP;
  const growth = new Growth('make one group of');
  // A stage, so that it fuses with what is before it. A group made at its full size is not copied as it grows.
  const full = addStep(source.iterator(), (element) => {
    if (filled === 0) group = new Array<unknown>(Math.min(checked, 1024));
    group[filled++] = element;
    if (isLarge && filled % GROWTH_STEP === 0) growth.check(filled);
    if (filled < checked) return Next;
    filled = 0;
    return wrap(group);
  });
  return new Resumable([full], (take) => {
    const element = take(full);
    if (!filled || isWait(element)) return element;
    group.length = filled;
    filled = 0;
    return wrap(group);
  });
}

export function chunks(source: Source, size: number): Elements {
  return batch(source, checkSize('The size of chunks', size), unwrapAll);
}
