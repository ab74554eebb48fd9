// What a class declares comes with its code.
import { isFunction, isObject, slotOf, sourceOf, type AnyFunction } from '../../reflection';
import type { Analysis } from '../source/analysis';
import type { Encoder } from '../transfer/encoder';
import type { Path } from '../transfer/path';
import type { Node } from '../transfer/wire';
import type { CopiedFunction } from './copied-function';

const PARTS = ['value', 'get', 'set'] as const;

const declaredIn = new WeakMap<object, Analysis>();

/** Under another key than its name, a method is an alias that was made after the class. */
function isNamedFor(method: AnyFunction, key: PropertyKey): boolean {
  const name = typeof key === 'symbol' ? key.description && `[${key.description}]` : String(key);
  return method.name.replace(/^[gs]et /, '') === (name ?? '');
}

function isDeclared(part: unknown, key: PropertyKey, analysis: Analysis): boolean {
  if (!isFunction(part) || !isNamedFor(part, key)) return false;
  if (declaredIn.get(part) !== analysis && analysis.methods?.methodSources.has(sourceOf(part)))
    declaredIn.set(part, analysis);
  return declaredIn.get(part) === analysis;
}

/** The keys of a class, or of its prototype, that still hold what its code puts there. */
export function declaredKeysOf(owner: object, analysis: Analysis): PropertyKey[] {
  return Reflect.ownKeys(owner).filter((key) => {
    const slot = slotOf(owner, key) ?? {};
    const parts = PARTS.map((part) => slot[part]).filter((part) => part !== undefined);
    return parts.length > 0 && !slot.enumerable && parts.every((part) => isDeclared(part, key, analysis));
  });
}

/** The key under which a class has the method with this source. One that has been replaced gets a key that nothing knows. */
export function keyOfMethod(fn: AnyFunction, source: string): PropertyKey {
  const keys = [fn.prototype, fn].filter(isObject).flatMap((owner) =>
    Reflect.ownKeys(owner).filter((key) => {
      const held = PARTS.map((part) => slotOf(owner, key)?.[part]).filter(isFunction);
      return held.some((method) => sourceOf(method) === source && isNamedFor(method, key));
    }),
  );
  return keys[0] ?? Symbol('replaced');
}

/** For a function that one of `classes` declares, a node that names it there, so that the worker has just one of it. */
export function methodNode(
  method: unknown,
  path: Path,
  classes: [number, CopiedFunction][],
  encoder: Encoder,
): Node | undefined {
  const analysis = isFunction(method) && declaredIn.get(method);
  if (!analysis) return undefined;
  for (const [id, { fn }] of classes.filter(([, copied]) => copied.analysis === analysis)) {
    for (const owner of [fn.prototype, fn].filter(isObject)) {
      for (const key of declaredKeysOf(owner, analysis)) {
        const part = PARTS.find((each) => slotOf(owner, key)?.[each] === method);
        if (part)
          return {
            type: 'method',
            of: encoder.refTo(id),
            isStatic: owner === fn,
            key: encoder.refer(key, path),
            part,
          };
      }
    }
  }
  return undefined;
}

export const isDeclaredMethod = (value: unknown): boolean => isFunction(value) && declaredIn.has(value);
