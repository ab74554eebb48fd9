import { identical } from '../match/identical';
import { decont } from '../protocol/container';
import { RakuError } from '../protocol/errors';
import { isArray, isLazyList, isListLike, isMap, isRakuValue, isTypedArray } from '../protocol/guards';

const ABSENT = {};

/** What `typeOf(value).key` is. Types are built on matching, so this does without them. */
function typeKeyOf(value: object): unknown {
  if (isArray(value)) return 'List';
  const prototype: unknown = Object.getPrototypeOf(value);
  const owner: { name: string; rakuType?: { key: unknown } } = prototype?.constructor ?? Object;
  return (isRakuValue(value) && owner.rakuType?.key) || owner;
}

/** The contents of `value`, in the order that `like` has them; `undefined` if only identity counts. */
function partsOf(value: object, like: object): ArrayLike<unknown> | undefined {
  if (isRakuValue(value)) return value.eqvParts?.(isRakuValue(like) ? like : value);
  if (isArray(value) || isTypedArray(value)) return value;
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Set && like instanceof Set)
    return [value.size, [...like].every((key) => value.has(key))];
  if (isMap(value) && isMap(like))
    return [value.size, ...[...like.keys()].map((key) => (value.has(key) ? value.get(key) : ABSENT))];
  // These built-ins keep their state out of sight, but print it.
  if (value instanceof RegExp || value instanceof URL) return [value.toString()];
  if (!/Object|Error/.test(Object.prototype.toString.call(value))) return undefined;
  const values = Object.keys(like).map((key): unknown =>
    Object.hasOwn(value, key) ? Reflect.get(value, key) : ABSENT,
  );
  return [Object.keys(value).length, value instanceof Error && value.message, ...values];
}

/**
 * Raku's `eqv`: the same type and the same structure. It ends on cyclic data, and caches a Seq.
 * @example
 * [eqv([1, { a: 2 }], [1, { a: 2 }]), eqv(list(1), array(1))]; // => (True False)
 */
export function eqv(a: unknown, b: unknown): boolean {
  const pending = [a, b];
  const met = new Map<object, Set<object>>();
  while (pending.length) {
    const right = decont(pending.pop());
    const left = decont(pending.pop());
    if (identical(left, right)) continue;
    if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
    if (left === ABSENT || right === ABSENT || typeKeyOf(left) !== typeKeyOf(right)) return false;
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) continue;
    met.set(left, partners.add(right));
    if (isLazyList(left) !== isLazyList(right)) return false;
    if (isListLike(left) && left.isLazy() && !left.identityParts?.()) {
      throw new RakuError('X::Cannot::Lazy', 'Cannot eqv two lazy lists; compare the head(count) of each');
    }
    const ours = partsOf(left, left);
    const theirs = partsOf(right, left);
    if (!ours || ours.length !== theirs?.length) return false;
    for (let i = 0; i < ours.length; i++) pending.push(ours[i], theirs[i]);
  }
  return true;
}
