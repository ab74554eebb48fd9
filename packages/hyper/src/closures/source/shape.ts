// What sort of function an expression is, whatever it names.
import { MOST_ARGUMENTS } from '../any-arguments';
import type { Analysis } from './analysis';
import { constructorOf } from './constructors';
import type { Expression } from './expression';
import { parentsIn } from './syntax';

export function isPausable(root: Expression['root']): boolean {
  if (root.type === 'ClassExpression') return false;
  const parts = root.params.flatMap((parameter) => [...parentsIn(parameter).keys()]);
  return (
    root.params.length < MOST_ARGUMENTS && !parts.some((node) => node.type === 'Property' && node.computed)
  );
}

export function lengthOf(root: Expression['root']): number {
  const params = (root.type === 'ClassExpression' ? constructorOf(root) : root)?.params ?? [];
  const first = params.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
  return first < 0 ? params.length : first;
}

export function formOf({ root, isMethod }: Expression): Analysis['form'] {
  if (isMethod) return 'method';
  if (root.type === 'ClassExpression') return 'class';
  return root.type === 'ArrowFunctionExpression' ? 'arrow' : 'function';
}
