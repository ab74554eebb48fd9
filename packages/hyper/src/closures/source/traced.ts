// A function for a trial, which tells what each of its calls has given.
import type * as ES from 'estree';
import { HELPERS } from '../transfer/wire';
import { expressionFor } from './expression';
import { parentsIn, wrapping, type Edit, type Parents } from './syntax';

/** A call in the midst of an optional chain cannot be wrapped, as that would end the chain. */
function isTraced(node: ES.Node, parents: Parents): boolean {
  const parent = parents.get(node);
  if (parent?.type === 'ExpressionStatement') return false;
  if (node.type === 'AwaitExpression') return true;
  if (node.type === 'ChainExpression') return node.expression.type === 'CallExpression';
  const goesOn =
    /^(Chain|Member)Expression$/.test(parent?.type ?? '') ||
    (parent?.type === 'CallExpression' && parent.callee === node);
  return node.type === 'CallExpression' && node.callee.type !== 'Super' && !goesOn;
}

/** They apply to the text of the function's analysis. */
export function tracingEdits(source: string): Edit[] {
  const parents = parentsIn(expressionFor(source).root);
  return [...parents.keys()].flatMap((node) =>
    isTraced(node, parents) ? wrapping(node, ` ${HELPERS}.traced(`, ')') : [],
  );
}
