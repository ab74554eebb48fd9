// What a chain of operations needs of its source's end.
import { isArray, isIterable } from '@rakuish/containers/internal';
import type { Operation } from '../everyday/operation';
import { cannotReadAll, checkIterable } from '../everyday/sources';
import { saysLazy } from '../feeds/feed';
import { isAsyncSource } from '../feeds/open-source';

export const stops = ({ kind, argument }: Operation): boolean => !!kind.stops?.(argument);

/** The operation that will read all that enters at `from`, unless one before it may stop. */
export function readerOfAll(operations: readonly Operation[], from: number): Operation | undefined {
  const first = operations
    .slice(from)
    .find((each) => stops(each) || each.kind.keepsAll || each.kind.gives === 'result');
  return first && !stops(first) ? first : undefined;
}

/** Refuses a source that says it is lazy, if what it enters at `from` would never end. */
export function checkEnd(source: unknown, operations: readonly Operation[], from: number): void {
  const reader = saysLazy(source) && readerOfAll(operations, from);
  if (reader) throw cannotReadAll(reader.kind.name);
}

/** Whether the values after `operations` may be endless. */
export const staysLazy = (source: unknown, operations: readonly Operation[]): boolean =>
  saysLazy(source) && !operations.some(stops);

/** What to splice in at `from`, for a callback's answer. */
export function partsOf(answer: unknown, operations: readonly Operation[], from: number): Iterable<unknown> {
  if (isArray(answer)) return answer;
  if (!isIterable(answer) && !isAsyncSource(answer)) return [answer];
  checkEnd(answer, operations, from);
  return checkIterable('What is spliced in', answer);
}
