// Syntax whose meaning depends on where a function is written.
import type * as ES from 'estree';
import { Refusal, REMEDIES } from '../../errors';
import { HELPERS, OUTER_THIS } from '../transfer/wire';
import type { Analysis } from './analysis';
import { outerPrivateEdits } from './classes';
import { ancestorsOf, replacing, startOf, type Parents } from './syntax';
import { forwardingOf, isAssignedTo, keyNameOf, literalOf, noteChain, noteUse } from './usage';

/** Whether `this`, `super` or `new.target` at `node` means what it does at the top of the function. */
function isTopLevel(node: ES.Node, root: ES.Node, parents: Parents): boolean {
  return !ancestorsOf(node, parents).some(
    (around) => around !== root && /^Function|^ClassBody/.test(around.type),
  );
}

function noteKey(keys: Set<string>, key: ES.Node, isComputed: boolean): void {
  const name = keyNameOf(key, isComputed);
  if (name !== undefined) keys.add(name);
}

function noteCall(calls: Set<string>, callee: ES.Node): void {
  // Compilers write an imported function's call as `(0, module.name)()`.
  const called = (callee.type === 'SequenceExpression' && callee.expressions.at(-1)) || callee;
  if (called.type === 'MemberExpression') noteKey(calls, called.property, called.computed);
  else noteKey(calls, called, false);
}

function noteAssignment(analysis: Analysis, target: ES.MemberExpression, parents: Parents): void {
  noteKey(analysis.assignedKeys, target.property, target.computed);
  if (target.property.type !== 'PrivateIdentifier') return;
  const around = ancestorsOf(target, parents).find(({ type }) => type.includes('Function'));
  const method = around && parents.get(around);
  analysis.changesPrivates ||= method?.type !== 'MethodDefinition' || method.kind !== 'constructor';
}

/** Adds what `node` takes from around the function, and the edits that supply it in a worker. */
export function notePlacedSyntax(analysis: Analysis, node: ES.Node, root: ES.Node, parents: Parents): void {
  switch (node.type) {
    case 'ThisExpression':
      if (!isTopLevel(node, root, parents)) break;
      analysis.thisUses.push(forwardingOf(node, parents));
      noteUse(analysis.thisUsage, node, parents);
      noteChain(analysis.thisUsage, node, parents);
      if (analysis.form === 'arrow') analysis.edits.push(replacing(node, OUTER_THIS));
      break;
    case 'MemberExpression':
      noteKey(analysis.keys, node.property, node.computed);
      if (isAssignedTo(node, parents)) noteAssignment(analysis, node, parents);
      break;
    case 'CallExpression':
    case 'NewExpression':
      noteCall(analysis.calls, node.callee);
      break;
    case 'ObjectPattern':
      for (const each of node.properties)
        if (each.type === 'Property') noteKey(analysis.keys, each.key, each.computed);
      break;
    case 'Super':
      analysis.usesSuper ||= isTopLevel(node, root, parents);
      break;
    case 'PrivateIdentifier':
      analysis.edits.push(...outerPrivateEdits(analysis.text, node, parents));
      break;
    case 'ImportExpression':
      analysis.imports.add(literalOf(node.source));
      analysis.edits.push([startOf(node), startOf(node) + 'import'.length, `${HELPERS}.import`]);
      break;
    case 'MetaProperty':
      if (node.meta.name === 'import') {
        analysis.usesImportMeta = true;
        analysis.edits.push(replacing(node, `${HELPERS}.meta`));
      } else if (analysis.form === 'arrow' && isTopLevel(node, root, parents))
        throw new Refusal("it uses an outer function's new.target", REMEDIES.copy);
  }
}
