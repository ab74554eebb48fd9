import { decont } from '@rakuish/containers';
import { str } from '@rakuish/containers/internal';
import type { Source } from '../elements';
import { ArrayIterator } from '../iterators/sources';
import { addStep } from '../pipeline/pipeline';
import { elementsOf } from './collect';

/** Whether JavaScript's `join` spells it as Raku does. */
const isSpeltAlike = (value: unknown): boolean => typeof value === 'string' || Number.isInteger(value);

function areSpeltAlike(values: unknown[]): boolean {
  for (let i = 0; i < values.length; i++) if (!isSpeltAlike(values[i])) return false;
  return true;
}

export function join(source: Source, separator: string): string {
  const elements = source.iterator();
  const whole = elements instanceof ArrayIterator ? elements.unreadArray() : undefined;
  if (whole && areSpeltAlike(whole)) return whole.join(separator);
  const texts = addStep(elements, (element) => (isSpeltAlike(element) ? element : str(decont(element))));
  return elementsOf('join', texts).join(separator);
}
