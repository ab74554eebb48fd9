import { decont, RakuError } from '@rakuish/containers';
import { isListy } from '@rakuish/containers/internal';
import { checkCallback } from '../core/checks';
import type { Callback, Source } from '../core/types';
import type { RakuArray, RakuHash } from '../family/members';
import { sourceOf } from '../iterators/sources';
import { elementsOf, foldAll } from './collect';

type Groups = RakuHash<unknown, unknown>;

const listed = (keys: unknown): unknown[] =>
  isListy(keys) ? elementsOf('classify by', sourceOf(keys)).map(decont) : [keys];

/** Files each value under its key, or under each of several. A key that is a list is a path through nested hashes. */
export function classify(
  source: Source,
  mapper: Callback,
  several: boolean,
  newHash: () => Groups,
  newArray: () => RakuArray,
): Groups {
  const keysOf = checkCallback('classify', mapper);
  let depth: number | undefined;
  const file = (groups: Groups, key: unknown, value: unknown): void => {
    const path = listed(key);
    if (!path.length) return;
    if (path.length !== (depth ??= path.length)) {
      throw new RakuError(
        'X::Invalid::ComputedValue',
        `Expected keys of ${depth} levels, but got ${path.length}`,
      );
    }
    const group = path.reduce((level, step, i) => {
      if (!(level as Groups).exists(step))
        (level as Groups).set(step, i === path.length - 1 ? newArray() : newHash());
      return (level as Groups).at(step);
    }, groups);
    (group as RakuArray).push(value);
  };
  const add = (groups: Groups, value: unknown): Groups => {
    const keys = decont(keysOf(value));
    for (const key of several ? listed(keys) : [keys]) file(groups, key, value);
    return groups;
  };
  return foldAll('classify', source.iterator(), add, newHash());
}
