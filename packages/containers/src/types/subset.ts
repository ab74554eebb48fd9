import type { Matcher } from '../match/smartmatch';
import { checkTest } from '../match/verdict';
import { type, type InstanceOf, type TypeLike } from './classes';
import type { Narrowed, Type } from './type';

/**
 * A named type: the values of `base` that match `test`.
 * @example
 * const Even = subset('Even', Int, (n) => n % 2 === 0);
 * range(1, 6).grep(Even); // => (2 4 6)
 */
export function subset<K extends TypeLike>(
  name: string,
  base: K,
  test: Matcher<InstanceOf<K>>,
): Narrowed<K, InstanceOf<K>>;
export function subset(name: string, base: TypeLike, test: unknown): Type {
  const wider = type(base);
  return wider.refine(name, { tests: [...wider.refinement.tests, checkTest(test)] });
}
