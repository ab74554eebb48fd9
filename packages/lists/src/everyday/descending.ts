import { isPlainObject } from '@rakuish/containers/internal';
import { checkCallback } from '../checks';

/** A key by which the greatest comes first, made by `descending`. */
export interface DescendingKey<T> {
  readonly descending: (value: T) => unknown;
}

/** What `sortBy` sorts by. */
export type SortKey<T> = ((value: T) => unknown) | DescendingKey<T>;

/**
 * Turns a key of `sortBy` round. Equal elements still keep their order.
 * @example
 * seq(['a', 'ccc', 'bb']).sortBy(descending((text) => text.length)).toArray(); // => (ccc bb a)
 */
export function descending<T>(key: (value: T) => unknown): DescendingKey<T> {
  checkCallback('descending', key);
  return { descending: key };
}

export const isDescending = (key: unknown): key is DescendingKey<never> =>
  isPlainObject(key) && 'descending' in key;
