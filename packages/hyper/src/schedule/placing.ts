import { isLineRange, type Input, type Outcome } from '../executor';
import type { Plan } from '../plan';

/** The failure of a batch as its reader is to get it. It also tells `origin` which item that was. */
export function placed(outcome: Outcome, input: Input, offset: number, { origin }: Plan): Outcome['failure'] {
  const { failure, consumed, lines } = outcome;
  const position = Math.max(0, consumed - 1);
  if (!isLineRange(input)) {
    if (origin) origin.index = offset + position;
    return failure;
  }
  if (input.failure) return failure;
  // A worker cannot know the number of a line in the file.
  if (lines === 'unreadable') return input.findError() ?? failure;
  if (origin) origin.line = { name: input.bytes.name, number: input.linesBefore() + position + 1 };
  return failure;
}
