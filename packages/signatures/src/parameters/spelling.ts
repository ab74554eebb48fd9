// Parameters as Raku would write them.
import type { Type } from '@rakuish/containers';
import type { Parameter } from './parameter';

const SIGILS: Record<string, string> = { Positional: '@', Associative: '%', Callable: '&' };

/** A type's name taken apart. `Positional[Int] where { ... }` has the sigil `@`, with `Int` before it. */
interface TypeSpelling {
  before: string;
  sigil: string;
  after: string;
}

export function spellType({ name }: Type): TypeSpelling {
  const [where = ''] = /(?: where \{ \.\.\. \})+(?::[DU])?$/.exec(name) ?? [];
  const bare = name.slice(0, name.length - where.length);
  const [, role = '', element = '', signature = ''] = /^(\w+)(?:\[(.*)\]|(:\(.*\)))?$/.exec(bare) ?? [];
  const sigil = Object.hasOwn(SIGILS, role) ? SIGILS[role] : undefined;
  if (sigil) return { before: element, sigil, after: signature + where };
  return { before: bare === 'Any' ? '' : bare, sigil: '$', after: where };
}

/** In brackets. The first parameter to use a type capture is the one that captures. */
export function spellParameters(parameters: readonly Parameter[]): string {
  const captured = new Set<unknown>([undefined]);
  const spelt = parameters
    .filter(({ kind }) => kind !== 'dispatcher')
    .map((parameter) => {
      const { capture } = parameter.type.refinement;
      const mark = captured.has(capture) ? '' : '::';
      captured.add(capture);
      return mark + parameter.toString();
    });
  return `(${spelt.join(', ')})`;
}
