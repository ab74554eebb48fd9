import type * as ES from 'estree';
import type { Parents } from './syntax';

/** How code uses a value: as a whole, or only through members whose names it spells out. */
export interface Usage {
  isWhole: boolean;
  /** Whether it is called as a method, and so gets its owner as `this`. */
  isMethod: boolean;
  /** Whether it is called as a statement, or as all that an arrow function does. */
  isCalledAs?: 'statement' | 'body';
  /** For a variable: the same for a call further down a chain that starts with it, as in `$(item).addClass(name)`. */
  leadsToCallAs?: 'statement' | 'body';
  /** Whether it is called for its result, and whether such a result is returned as it is. */
  isAsked: boolean;
  isReturned: boolean;
  isAssigned: boolean;
  /** Whether it gets anywhere but into an operator, from where other code could change it. */
  escapes: boolean;
  members: Map<string, Usage>;
  /** How it uses the result of a call with just one literal string, as in `require('name')`. */
  literalCalls?: Map<string, Usage>;
  /** Whether it is used as a whole in any other way than such a call. */
  isOpenEnded: boolean;
}

export const unused = (): Usage => ({
  isWhole: false,
  isMethod: false,
  isAsked: false,
  isReturned: false,
  isAssigned: false,
  escapes: false,
  isOpenEnded: false,
  members: new Map(),
});

export function entryOf(usages: Map<string, Usage>, name: string): Usage {
  const usage = usages.get(name) ?? unused();
  usages.set(name, usage);
  return usage;
}

export function literalOf(node: ES.Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && !node.expressions.length)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Compilers write an import's name as a string. */
export function keyNameOf(key: ES.Node, isComputed: boolean): string | undefined {
  return key.type === 'Identifier' && !isComputed ? key.name : literalOf(key);
}

export function isAssignedTo(node: ES.Node, parents: Parents): boolean {
  const parent = parents.get(node);
  switch (parent?.type) {
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'ChainExpression':
      return isAssignedTo(parent, parents);
    case 'Property':
      return parent.value === node && parents.get(parent)?.type === 'ObjectPattern';
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    default:
      return false;
  }
}

function isOperand(node: ES.Node, parents: Parents): boolean {
  const parent = parents.get(node);
  if (parent?.type === 'TemplateLiteral') return parents.get(parent)?.type !== 'TaggedTemplateExpression';
  if (parent?.type === 'MemberExpression') return parent.property === node;
  if (parent && 'test' in parent) return parent.test === node;
  return parent?.type === 'BinaryExpression' || parent?.type === 'UnaryExpression';
}

/** What takes an expression's value, past the operators that only hand it on. */
function takerOf(node: ES.Node, parents: Parents): ES.Node | undefined {
  const parent = parents.get(node);
  const handsOn =
    parent?.type === 'AwaitExpression' ||
    parent?.type === 'ChainExpression' ||
    (parent?.type === 'LogicalExpression' && parent.right === node) ||
    (parent?.type === 'ConditionalExpression' && parent.test !== node) ||
    (parent?.type === 'SequenceExpression' && parent.expressions.at(-1) === node);
  return handsOn ? takerOf(parent, parents) : parent;
}

const dropsValue = (taker: ES.Node | undefined): boolean =>
  taker?.type === 'ExpressionStatement' ||
  taker?.type === 'SequenceExpression' ||
  (taker?.type === 'UnaryExpression' && taker.operator === 'void');

function roleOf(call: ES.Node, parents: Parents): Usage['isCalledAs'] {
  const taker = takerOf(call, parents);
  if (dropsValue(taker)) return 'statement';
  return taker?.type === 'ArrowFunctionExpression' && !parents.has(taker) ? 'body' : undefined;
}

/** Notes how the chain of members and calls that starts at a variable ends. */
export function noteChain(usage: Usage, start: ES.Node, parents: Parents): void {
  const parent = parents.get(start);
  const goesOn =
    (parent?.type === 'MemberExpression' && parent.object === start) ||
    (parent?.type === 'CallExpression' && parent.callee === start);
  if (goesOn) noteChain(usage, parent, parents);
  else if (start.type === 'CallExpression' && usage.leadsToCallAs !== 'statement')
    usage.leadsToCallAs = roleOf(start, parents) ?? usage.leadsToCallAs;
}

function noteCall(usage: Usage, call: ES.SimpleCallExpression, parents: Parents): void {
  usage.isMethod = true;
  const role = roleOf(call, parents);
  if (usage.isCalledAs !== 'statement') usage.isCalledAs = role ?? usage.isCalledAs;
  usage.isAsked ||= !role;
  usage.isReturned ||= role === 'body' || takerOf(call, parents)?.type === 'ReturnStatement';
  const literal = call.arguments.length === 1 ? literalOf(call.arguments[0]) : undefined;
  if (literal === undefined) usage.isOpenEnded = true;
  else {
    usage.literalCalls ??= new Map();
    noteUse(entryOf(usage.literalCalls, literal), call, parents);
  }
}

/** Adds what the code does with the expression `node`. */
export function noteUse(usage: Usage, node: ES.Node, parents: Parents): void {
  const parent = parents.get(node);
  const name =
    parent?.type === 'MemberExpression' && parent.object === node
      ? keyNameOf(parent.property, parent.computed)
      : undefined;
  if (parent && name !== undefined) return noteUse(entryOf(usage.members, name), parent, parents);
  usage.isAssigned ||= isAssignedTo(node, parents);
  const isTarget = parent?.type === 'AssignmentExpression' && parent.left === node;
  // A plain assignment does not read the old value.
  if (isTarget && parent.operator === '=') return;
  usage.isWhole = true;
  usage.escapes ||= !isOperand(node, parents);
  if (parent?.type === 'CallExpression' && parent.callee === node) return noteCall(usage, parent, parents);
  usage.isMethod ||= parent?.type === 'TaggedTemplateExpression';
  usage.isOpenEnded ||= parent?.type !== 'UnaryExpression';
}

/** A `this` that is only handed on to the function in a variable: `target.apply(this)`, or `helper(target, this)`. */
export interface Forwarding {
  target: string;
  helper?: string;
}

export function forwardingOf(node: ES.ThisExpression, parents: Parents): Forwarding | undefined {
  const call = parents.get(node);
  if (call?.type !== 'CallExpression') return undefined;
  const {
    callee,
    arguments: [first, second],
  } = call;
  if (second === node && callee.type === 'Identifier' && first?.type === 'Identifier')
    return { target: first.name, helper: callee.name };
  if (first !== node || callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier')
    return undefined;
  const method = keyNameOf(callee.property, callee.computed);
  return method === 'call' || method === 'apply' ? { target: callee.object.name } : undefined;
}
