import { isRakuValue } from '@rakuish/containers/internal';

/** A key as the number that it stands for, if it is an object with such a `valueOf`: a Date, or an amount of money. */
export function numericKey(key: unknown): unknown {
  if (typeof key !== 'object' || key === null || isRakuValue(key) || !('valueOf' in key)) return key;
  const primitive: unknown = key.valueOf();
  return typeof primitive === 'number' || typeof primitive === 'bigint' ? primitive : key;
}
