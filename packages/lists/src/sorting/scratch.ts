let kept: WeakRef<Int32Array> | undefined;

/**
 * Three arrays of `length`, with anything in them, until the next call. They are kept for the next sort unless they are
 * collected first, since touching fresh memory costs more than a pass of the sort does.
 */
export function scratchFor(length: number): [Int32Array, Int32Array, Int32Array] {
  let whole = kept?.deref();
  if (!whole || whole.length < 3 * length) {
    whole = new Int32Array(3 * length);
    kept = new WeakRef(whole);
  }
  return [
    whole.subarray(0, length),
    whole.subarray(length, 2 * length),
    whole.subarray(2 * length, 3 * length),
  ];
}
