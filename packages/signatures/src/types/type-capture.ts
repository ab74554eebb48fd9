import { Any, typeOf, type InstanceOf, type Type, type TypeLike } from '@rakuish/containers';
import { invalidArgument, toType } from '@rakuish/containers/internal';

/** What each call has captured so far. */
const calls = /* @__PURE__ */ new WeakMap<object, Map<TypeCapture, Type>>();

export class TypeCapture {
  static get '@rakuish/portable'(): string {
    return 'TypeCapture';
  }

  /** The type that `call` has captured, if `value` is not of it. The first value of a call is what captures. */
  mismatch(call: object, value: unknown): Type | undefined {
    const captured = calls.get(call) ?? new Map<TypeCapture, Type>();
    const wanted = captured.get(this);
    if (wanted) return wanted.admits(value) ? undefined : wanted;
    calls.set(call, captured.set(this, typeOf(value)));
    return undefined;
  }
}

/**
 * Raku's `::T`. In each call, the first parameter of this type captures its argument's type, which must be within
 * `bound`; the later ones, and `returns`, must then be of that type. A body finds it with `typeOf`.
 * @example
 * const T = typeCapture('T');
 * const compare = multi('compare', sub([T, T], () => 'alike'), sub([Any, Any], () => 'unlike'));
 * [compare(1, 2), compare(1, 'a')]; // => (alike unlike)
 */
export function typeCapture<K extends TypeLike = Type>(name: string, bound?: K): Type<InstanceOf<K>> {
  if (typeof name !== 'string') throw invalidArgument("A type capture's name", 'a string', name);
  return toType(bound ?? Any).refine(name, { capture: new TypeCapture() });
}
