// How a callback uses its item.
import type * as ES from 'estree';
import type { ScopeManager } from 'eslint-scope';
import type { Expression } from './expression';
import type { Parents } from './syntax';
import { entryOf, keyNameOf, noteUse, unused, type Usage } from './usage';

export function argumentUsageOf(
  root: Expression['root'],
  scopes: ScopeManager,
  parents: Parents,
): Usage | undefined {
  if (root.type === 'ClassExpression') return undefined;
  const variables = scopes.acquire(root, true)?.set;
  if (!variables || variables.get('arguments')?.references.length) return undefined;

  /** False for a pattern whose parts have no names to follow. */
  const noteBinding = (usage: Usage, pattern: ES.Pattern): boolean => {
    switch (pattern.type) {
      case 'Identifier':
        for (const reference of variables.get(pattern.name)?.references ?? [])
          if (reference.isRead()) noteUse(usage, reference.identifier, parents);
        return true;
      case 'AssignmentPattern':
        return noteBinding(usage, pattern.left);
      case 'ArrayPattern':
        return pattern.elements.every(
          (each, i) => !each || noteBinding(entryOf(usage.members, `${i}`), each),
        );
      case 'ObjectPattern':
        return pattern.properties.every((each) => {
          const key = each.type === 'Property' ? keyNameOf(each.key, each.computed) : undefined;
          return (
            key !== undefined &&
            each.type === 'Property' &&
            noteBinding(entryOf(usage.members, key), each.value)
          );
        });
      default:
        return false;
    }
  };

  const usage = unused();
  const [first] = root.params;
  return !first || noteBinding(usage, first) ? usage : undefined;
}
