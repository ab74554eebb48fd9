// Signs of an id generator, whose state no two threads may have copies of.
import type * as ES from 'estree';
import { ancestorsOf, parentsIn, type Parents } from './syntax';

/** The platform's sources of secure randomness, as code spells them. */
export const SECURE_RANDOM = /\b(getRandomValues|random(Bytes|Fill|FillSync|UUID|Int))\b/;
export const ANY_RANDOM = new RegExp(`\\bMath\\.random\\(|${SECURE_RANDOM.source}`);
export const CLOCK = /\bDate\b|\bhrtime\b/;

function rootOf(target: ES.Node): ES.Node {
  return target.type === 'MemberExpression' ? rootOf(target.object) : target;
}

/** An element of a table is no counter. */
const isIndexed = (target: ES.Node): boolean =>
  target.type === 'MemberExpression' && (target.computed || isIndexed(target.object));

/** What an expression counts up or down, if it does. */
function countedBy(node: ES.Node): ES.Node | undefined {
  if (node.type === 'UpdateExpression') return isIndexed(node.argument) ? undefined : rootOf(node.argument);
  if (node.type !== 'AssignmentExpression' || isIndexed(node.left)) return undefined;
  const root = rootOf(node.left);
  if (node.operator === '+=' || node.operator === '-=') return root;
  const isRoot = (other: ES.Node): boolean =>
    other.type === root.type && Reflect.get(other, 'name') === Reflect.get(root, 'name');
  return node.right.type === 'BinaryExpression' && [...parentsIn(node.right).keys()].some(isRoot)
    ? root
    : undefined;
}

/** The variables, and the `this`, that code counts in or in a member of. */
export const countersIn = (parents: Parents): ES.Node[] =>
  [...parents.keys()].flatMap((node) => countedBy(node) ?? []);

function isDraw(node: ES.Node): node is ES.SimpleCallExpression {
  if (node.type !== 'CallExpression') return false;
  const callee = node.callee.type === 'SequenceExpression' ? node.callee.expressions.at(-1) : node.callee;
  const named = callee?.type === 'MemberExpression' ? callee.property : callee;
  return named?.type === 'Identifier' && (named.name === 'random' || SECURE_RANDOM.test(named.name));
}

/** The variables that code puts random numbers in, by assigning them or by having them filled. */
export function poolsIn(parents: Parents): ES.Node[] {
  return [...parents.keys()].filter(isDraw).flatMap((draw) => {
    const assigned = ancestorsOf(draw, parents).find(({ type }) => /Assignment|Statement|Declar/.test(type));
    const [filled] = draw.arguments;
    return [filled, assigned?.type === 'AssignmentExpression' ? rootOf(assigned.left) : undefined].flatMap(
      (node) => node ?? [],
    );
  });
}
