import { RakuError } from '@rakuish/containers';
import { invalidArgument, isFunction, toType } from '@rakuish/containers/internal';
import { tellHeirs } from '../dispatch/lineage';
import type { Fitting, MethodOf } from './choice-typing';
import { declareMulti, type MultiOptions } from './multi';
import type { Candidate, OpenMulti } from './typing';

/**
 * Raku's `multi method`: gives a class a method that has these candidates, and those of the multi methods of the same
 * name in the classes above it. The class counts in the ranking as an argument would. Declare the method's type in
 * the class, and the candidates are checked against it.
 * @example
 * class Printer {
 *   declare show: (value: unknown) => string;
 * }
 * class Fancy extends Printer {}
 * multiMethod(Printer, 'show', sub([Int], (n) => `${n}`), sub([Str], (text) => text));
 * multiMethod(Fancy, 'show', sub([Int, dispatcher<string>()], (_n, next) => `*${next.callsame()}*`));
 * [new Fancy().show(1), new Fancy().show('a'), new Printer().show(1)]; // => (*1* a 1)
 */
export function multiMethod<Instance extends object, Name extends string, const C extends Candidate[]>(
  owner: NewableFunction & { prototype: Instance },
  name: Name | (MultiOptions & { name: Name }),
  ...candidates: C & Fitting<MethodOf<Instance, Name>, C>
): OpenMulti<MethodOf<Instance, Name>>;
export function multiMethod(
  owner: unknown,
  declared: string | MultiOptions,
  ...candidates: unknown[]
): unknown {
  const prototype: unknown = isFunction(owner) ? owner.prototype : undefined;
  if (typeof prototype !== 'object' || prototype === null)
    throw invalidArgument('The first argument of multiMethod', 'a class', owner);
  const method = declareMulti(declared, candidates, prototype);
  const { name } = method;
  if (Object.hasOwn(prototype, name)) {
    const remedy = 'give it more candidates with add, or write only `declare` in the class';
    throw new RakuError('X::Redeclaration', `${toType(owner).name} has a method ${name} already; ${remedy}`);
  }
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
  tellHeirs(prototype);
  return method;
}
