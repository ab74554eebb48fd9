// The engine has to learn rebuilt code anew, which costs more than a short run does. So a worker keeps its last copies,
// and the next run takes over those that it captures just the same.
import { types } from 'node:util';
import { isObject, propertyOf, prototypeOf } from '../../reflection';
import type { NodeTable } from '../transfer/flat-nodes';
import { bytesOf } from '../transfer/kinds/bytes';
import { idsIn, type Node } from '../transfer/wire';

/** More values than this would be too much to hold on to. */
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

/** Making these does something for the run, besides giving a value. */
const isForOneRun = (node: Node): boolean =>
  node.type === 'patch' ||
  node.type === 'modules' ||
  (node.type === 'value' && !!propertyOf(node.data, 'isSetUp'));

/** The nodes that are as they were, with all that they lead to. Like programs give their values like numbers. */
export function unchangedIn(table: NodeTable, before: NodeTable): number[] {
  const holders = new Map<number, number[]>();
  const changed = new Set<number>();
  const shared = Math.min(table.length, before.length);
  for (let id = 0; id < shared; id++) {
    const node = table.nodeAt(id);
    if (isForOneRun(node) || !areSame(node, before.nodeAt(id))) changed.add(id);
    for (const held of changed.has(id) ? [] : idsIn(node)) {
      if (held >= shared) changed.add(id);
      else if (!holders.get(held)?.push(id)) holders.set(held, [id]);
    }
  }
  // The loop also meets what it adds.
  for (const id of changed) for (const holder of holders.get(id) ?? []) changed.add(holder);
  return Array.from({ length: shared }, (_, id) => id).filter((id) => !changed.has(id));
}

export function isWorthKeeping(table: NodeTable | undefined): boolean {
  if (!table) return false;
  const { heads, parts } = table.flat;
  let weight = table.length;
  for (const head of heads)
    if (head.type === 'value' && types.isAnyArrayBuffer(head.data)) weight += head.data.byteLength / 8;
  for (const part of parts) weight += typeof part === 'string' ? 1 + part.length / 8 : 1;
  return weight <= MOST_VALUES;
}
