// A constructor on a worker. Only a class's own constructor gives an object its hidden class and its #private members,
// so it can be told to do nothing else. These edits are as few as can be, since the constructor may be hot. They go in the
// midst of the user's code, where a line break would shift its lines in a stack trace.
import type * as ES from 'estree';
import { MOST_ARGUMENTS } from '../any-arguments';
import { HELPERS, REVIVING } from '../transfer/wire';
import { ARGUMENTS, membersOf } from './classes';
import { ancestorsOf, endOf, parentsIn, startOf, wrapping, type Edit, type Parents } from './syntax';

export function constructorOf(root: ES.ClassExpression): ES.FunctionExpression | undefined {
  for (const member of membersOf(root.body))
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') return member.value;
  return undefined;
}

/** Such an initialiser may always run, and the engine then sees only one type in its field. */
function runsNoCode(value: ES.Node): boolean {
  if (value.type === 'UnaryExpression') return runsNoCode(value.argument);
  return /^(Literal|(Arrow)?FunctionExpression)$/.test(value.type);
}

/** While an instance is being revived, the constructor and the fields' initialisers do nothing. */
export function revivalEdits(root: ES.ClassExpression): Edit[] {
  const edits = membersOf(root.body).flatMap((member) =>
    member.type === 'PropertyDefinition' && member.value && !runsNoCode(member.value)
      ? wrapping(member.value, `${REVIVING} ? undefined : (`, ')')
      : [],
  );
  const body = constructorOf(root)?.body;
  if (!body) return edits;
  const leave = root.superClass ? 'return super(...arguments);' : 'return;';
  // Where the constructor is inlined, the engine knows the count and drops the branch. A bare flag doubles a small class's cost.
  const isRevived = `arguments.length === ${MOST_ARGUMENTS} && ${REVIVING}`;
  return [...edits, [startOf(body) + 1, startOf(body) + 1, `if (${isRevived}) ${leave}`]];
}

const STORING =
  /^(Identifier|PrivateIdentifier|Literal|Property|Template\w+|\w+Pattern|(Block|Expression)Statement|(This|Member|Assignment|Binary|Logical|Conditional)Expression)$/;

/**
 * Whether the constructor does nothing but work out fields from its arguments, so that any arguments will do to make
 * an instance whose fields are then set. `mentions` are the class's uses of outer names.
 */
export function onlyStores(root: ES.ClassExpression, mentions: Set<ES.Node>): boolean {
  const hasSetter = membersOf(root.body).some(
    (each) => each.type === 'MethodDefinition' && each.kind === 'set',
  );
  if (root.superClass || hasSetter) return false;
  const constructor = constructorOf(root);
  const isStoring = (node: ES.Node): boolean => {
    if (node.type === 'AssignmentExpression')
      return (
        node.left.type === 'MemberExpression' &&
        node.left.object.type === 'ThisExpression' &&
        !node.left.computed
      );
    return STORING.test(node.type) && !mentions.has(node) && !('bigint' in node);
  };
  return !constructor || [...parentsIn(constructor).keys()].every(isStoring);
}

/** Makes each instance keep its constructor's arguments, with which the calling thread can make it again. */
export function keepingEdits(root: ES.ClassExpression, parents: Parents): Edit[] {
  const keep = `this.${ARGUMENTS} = arguments`;
  const body = constructorOf(root)?.body;
  if (!body) {
    const end = endOf(root) - 1;
    return [[end, end, `\n  ;constructor() { ${root.superClass ? 'super(...arguments);' : ''} ${keep}; }`]];
  }
  if (!root.superClass) return [[startOf(body) + 1, startOf(body) + 1, `${keep};`]];
  const isOwnSuperCall = (node: ES.Node): boolean =>
    node.type === 'CallExpression' &&
    node.callee.type === 'Super' &&
    ancestorsOf(node, parents).find(({ type }) => type === 'ClassBody') === root.body;
  // A leading parenthesis could join the line before.
  return [...parents.keys()]
    .filter(isOwnSuperCall)
    .flatMap((call) => wrapping(call, `${HELPERS}.same(`, `, ${keep})`));
}
