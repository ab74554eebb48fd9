import type * as ES from 'estree';
import type { ScopeManager } from 'eslint-scope';
import { HELPERS, PARENT } from '../transfer/wire';
import type { Expression } from './expression';
import { endOf, replacing, startOf, type Edit, type Parents } from './syntax';
import { noteChain, noteUse, unused, type Usage } from './usage';

/** A name that a function takes from around it. */
export interface Variable {
  usage: Usage;
  isWritten: boolean;
  /** Whether making the function reads it, as a class does a computed key. */
  isEager: boolean;
  /** Turn each mention into one of a cell's value. */
  cellEdits: Edit[];
}

function cellEditOf(node: ES.Identifier, parents: Parents): Edit {
  const value = `${node.name}.value`;
  const parent = parents.get(node);
  const property =
    parent?.type === 'AssignmentPattern' && parent.left === node ? parents.get(parent) : parent;
  if (property?.type === 'Property' && property.shorthand) return replacing(node, `${node.name}: ${value}`);
  const isCalled =
    (parent?.type === 'CallExpression' && parent.callee === node) ||
    parent?.type === 'TaggedTemplateExpression';
  // The cell must not become the call's `this`. A leading parenthesis could join the line before.
  return replacing(node, isCalled ? `${HELPERS}.same(${value})` : value);
}

/** With the nodes that mention them. */
export function freeVariablesOf(
  root: Expression['root'],
  scopes: ScopeManager,
  parents: Parents,
): [Map<string, Variable>, Set<ES.Node>] {
  const free = new Map<string, Variable>();
  const mentions = new Set<ES.Node>();
  const keys =
    root.type === 'ClassExpression'
      ? root.body.body.flatMap((member) => ('key' in member ? member.key : []))
      : [];
  for (const reference of scopes.globalScope?.through ?? []) {
    const node = reference.identifier;
    if (node.name === PARENT || node.name === 'undefined') continue;
    const variable = free.get(node.name) ?? {
      usage: unused(),
      isWritten: false,
      isEager: false,
      cellEdits: [],
    };
    free.set(node.name, variable);
    variable.isWritten ||= reference.isWrite();
    if (mentions.has(node)) continue;
    mentions.add(node);
    noteUse(variable.usage, node, parents);
    noteChain(variable.usage, node, parents);
    variable.isEager ||= keys.some((key) => startOf(key) <= startOf(node) && endOf(node) <= endOf(key));
    variable.cellEdits.push(cellEditOf(node, parents));
  }
  return [free, mentions];
}
