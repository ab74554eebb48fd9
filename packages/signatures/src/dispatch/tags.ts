// The fields by which shapes are told apart, such as `kind`. Generated code reads one once, as a `switch` would.
import { isDataType, type DataType } from '@rakuish/containers/internal';
import type { Entrant } from './entrants';

/** A literal field of the argument in one position. */
export interface Tag {
  place: number;
  field: PropertyKey;
}

/** Those without the tag are written out again for each literal, which this bounds. */
const MOST_REPEATED = 256;

function tagsAt({ signature }: Entrant, place: number): DataType['tags'] {
  const parameter = signature.positional[place];
  if (!parameter || parameter.coerceType || parameter.takesUndefined) return [];
  return isDataType(parameter.nominal) ? parameter.nominal.tags : [];
}

/** What `entrant` needs the tag to be; `undefined` if it does not say. */
export function literalOf(entrant: Entrant, { place, field }: Tag): unknown {
  return tagsAt(entrant, place).find(([name]) => name === field)?.[1];
}

export function literalsOf(entrants: readonly Entrant[], tag: Tag): unknown[] {
  return [...new Set(entrants.map((entrant) => literalOf(entrant, tag)))].filter(
    (literal) => literal !== undefined,
  );
}

/** The tag that has the most literals among `entrants`, in a position that has not had one. It must have several. */
export function bestTag(entrants: readonly Entrant[], count: number, used: readonly Tag[]): Tag | undefined {
  const places = Array.from({ length: count }, (_, i) => i).filter(
    (i) => !used.some(({ place }) => place === i),
  );
  const tags = places.flatMap((place) => {
    const fields = new Set(entrants.flatMap((entrant) => tagsAt(entrant, place).map(([field]) => field)));
    return [...fields].map((field) => ({
      place,
      field,
      literals: literalsOf(entrants, { place, field }).length,
    }));
  });
  const [best] = tags.sort((a, b) => b.literals - a.literals);
  if (!best || best.literals < 2) return undefined;
  const untagged = entrants.filter((entrant) => literalOf(entrant, best) === undefined);
  return best.literals * untagged.length <= MOST_REPEATED ? best : undefined;
}
