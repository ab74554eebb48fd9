// Rebuilding a package costs a worker more than a short run does, and the engine has to learn its code again. So each
// keeps what it last rebuilt, for a run that captures just the same.
import { types } from 'node:util';
import { isObject, prototypeOf } from '../reflection';
import { bytesOf } from '../closures/transfer/kinds/bytes';
import { isRewindable } from '../closures/transfer/kinds/table';
import type { Node, Write } from '../closures/transfer/wire';

/** Fewer functions are quickly rebuilt. More values than this would be too much to hold on to. */
const LEAST_FUNCTIONS = 32;
const MOST_VALUES = 500_000;

function areSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  if (Array.isArray(a))
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.findIndex((part, i) => !areSame(part, b[i]) || i in a !== i in b) < 0
    );
  if (types.isArrayBuffer(a)) return types.isArrayBuffer(b) && Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
  if (prototypeOf(a) !== Object.prototype) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => areSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

function weightOf(node: Node): number {
  if (node.type !== 'value') return 1;
  const bytes = types.isAnyArrayBuffer(node.data) ? node.data.byteLength / 8 : 0;
  return (node.parts ?? []).reduce<number>(
    (sum, part) => sum + (typeof part === 'string' ? 1 + part.length / 8 : 1),
    1 + bytes,
  );
}

let last: readonly Node[] | undefined;

/** One and the same array for runs in a row that capture the same; nothing if these nodes are not worth keeping. */
export function reusable(nodes: Node[], functions: number): readonly Node[] | undefined {
  if (functions < LEAST_FUNCTIONS) return undefined;
  if (areSame(nodes, last)) return last;
  last = nodes.reduce((sum, node) => sum + weightOf(node), 0) <= MOST_VALUES ? [...nodes] : undefined;
  return last;
}

/** Whether a worker's copies can serve another run: it can undo these writes, or they are only values made on first use. */
export function survives(writes: Write[], nodes: readonly Node[]): boolean {
  return (
    writes.every(([id]) => isRewindable(nodes[id])) || writes.every(([, change]) => change === 'filled in')
  );
}
