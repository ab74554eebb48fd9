import type { Node } from '../transfer/wire';
import { isDeclaredMethod, methodNode } from './methods';
import type { Snapshot } from './snapshot';

/**
 * A class's methods and prototype may have been met before the class, and described as if they stood alone. Gives
 * the nodes that name them as parts of it, for the values from `start` on.
 */
export function classPartsIn(snapshot: Snapshot, start: number): [id: number, node: Node][] {
  const { values, copied } = snapshot;
  const isClassPart = (value: unknown, i: number): boolean =>
    isDeclaredMethod(value) || copied.get(start + i)?.analysis.form === 'class';
  if (!values.slice(start).some(isClassPart)) return [];
  const classes = [...copied].filter(([, { analysis }]) => analysis.form === 'class');
  const parts: [number, Node][] = [];
  for (const [classId, { fn }] of classes) {
    const id = snapshot.idOf(fn.prototype);
    if (id !== undefined && id >= start)
      parts.push([id, { type: 'member', of: snapshot.refTo(classId), key: 'prototype' }]);
  }
  for (let id = start; id < snapshot.nodes.length; id++) {
    const value = values[id];
    if (!isDeclaredMethod(value) || snapshot.idOf(value) !== id) continue;
    const node = methodNode(value, snapshot.pathOf(id), classes, snapshot);
    if (node) parts.push([id, node]);
  }
  return parts;
}
