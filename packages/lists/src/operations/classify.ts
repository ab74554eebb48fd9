import { decont, RakuError, Whatever } from '@rakuish/containers';
import {
  brief,
  invalidArgument,
  isArray,
  isHashLike,
  isListy,
  isMap,
  isStorable,
  kindOf,
  sketch,
} from '@rakuish/containers/internal';
import { checkCallback, checkCount, checkOptions, checkSyncCallback } from '../checks';
import type { Elements, Source } from '../elements';
import type { RakuArray, RakuHash } from '../family/members';
import { isEnd } from '../iterators/signals';
import { sourceOf } from '../iterators/sources';
import type { Collector } from '../pipeline/keyed-stages';
import { Growth } from '../storage/growth';
import { itemised } from '../storage/slots';
import { Storage } from '../storage/storage';
import { collectInto, elementsOf } from './collect';

type Filing = RakuHash<unknown, unknown>;

const listed = (keys: unknown): unknown[] =>
  isListy(keys) ? elementsOf('classify by', sourceOf(keys)).map(decont) : [keys];

/** Options of `classify` and `categorize`. */
export interface ClassifyOptions<T, Filed = T, Into = RakuHash> {
  /** Gives what to file, in place of the element. */
  as?: (value: T) => Filed;
  /** A hash to add the groups to, in place of a new one. */
  into?: Into;
}

/** In place of a function: a list, hash or Map in which each element is looked up, or `Whatever` for the element itself. */
export type KeyTable =
  readonly unknown[] | ReadonlyMap<unknown, unknown> | { '~element': unknown } | typeof Whatever;

function mapperOf(action: string, mapper: unknown): (value: unknown) => unknown {
  if (mapper === Whatever) return decont;
  if (isMap(mapper)) return (value) => mapper.get(value);
  if (isHashLike(mapper)) return (value) => mapper.at(value);
  if (!isListy(mapper)) return checkSyncCallback(action, mapper);
  const table = new Storage([], sourceOf(mapper));
  return (value) => {
    const key = table.at(checkCount('An index', value, 0));
    return isEnd(key) ? undefined : key;
  };
}

/** How `classify` makes the hashes and arrays that it needs. */
interface GroupMakers {
  hash: () => Filing;
  array: () => RakuArray;
}

const isGroups = (value: unknown): value is Filing => isHashLike(value);
const isGroup = (value: unknown): value is RakuArray | unknown[] =>
  isArray(value) || (isStorable(value) && !isHashLike(value));

function misfit(key: unknown, wanted: string, found: unknown): RakuError {
  return new RakuError(
    'X::TypeCheck',
    `Cannot file under the key ${brief(key)}: it must hold ${wanted}, but holds ${brief(found)}`,
  );
}

/** The array at the end of `path`, made along with the hashes before it where they are missing. */
function groupAt(groups: Filing, path: unknown[], make: GroupMakers): RakuArray | unknown[] {
  let level = groups;
  for (const key of path.slice(0, -1)) {
    if (!level.exists(key)) level.set(key, make.hash());
    const inner = level.at(key);
    if (!isGroups(inner)) throw misfit(key, 'a hash', inner);
    level = inner;
  }
  const key = path.at(-1);
  if (!level.exists(key)) level.set(key, make.array());
  const group = level.at(key);
  if (!isGroup(group)) throw misfit(key, 'an array', group);
  return group;
}

class Filer implements Collector {
  private readonly growth: Growth;
  private depth: number | undefined = undefined;
  /** The elements of the group of each simple key, where nothing else can reach the groups yet. */
  private readonly known: Map<unknown, unknown[]> | undefined;

  constructor(
    private readonly action: 'classify' | 'categorize',
    private readonly groups: Filing,
    private readonly toFile: ((value: unknown) => unknown) | undefined,
    private readonly make: GroupMakers,
    isOwnHash: boolean,
    source: Elements,
  ) {
    this.growth = new Growth(action, source);
    this.known = isOwnHash ? new Map() : undefined;
  }

  add(keys: unknown, value: unknown): void {
    const { toFile } = this;
    const filed = toFile ? toFile(value) : value;
    const items = this.known?.get(keys);
    if (items === undefined || filed === undefined || kindOf(filed) !== 0)
      return this.fileAll(decont(keys), filed, value);
    items.push(itemised(filed));
    this.growth.note();
  }

  private fileAll(keys: unknown, filed: unknown, value: unknown): void {
    for (const key of this.action === 'categorize' ? listed(keys) : [keys]) {
      const path = listed(key);
      if (!path.length && this.action === 'categorize') continue;
      this.checkPath(path, key, value);
      const group = groupAt(this.groups, path, this.make);
      group.push(filed);
      if (typeof key !== 'object' && !isArray(group)) this.known?.set(key, group.storage.items);
      this.growth.note();
    }
  }

  private checkPath(path: unknown[], key: unknown, value: unknown): void {
    if (!path.length)
      throw new RakuError(
        'X::Cannot::Empty',
        `Cannot classify ${brief(value)}: its key is an empty list; filter it out first`,
      );
    this.depth ??= path.length;
    if (path.length === this.depth) return;
    throw new RakuError(
      'X::Invalid::ComputedValue',
      `Every key must have as many levels as the first, which has ${this.depth}, but ${sketch(key)} has ${path.length}`,
    );
  }
}

/** Files each value under its key, or under each of several. A key that is a list is a path through nested hashes. */
export function classify(
  action: 'classify' | 'categorize',
  source: Source,
  mapper: unknown,
  options: ClassifyOptions<never, unknown, unknown> | undefined,
  make: GroupMakers,
): Filing {
  const keysOf = mapperOf(action, mapper);
  checkOptions(action, options, ['as', 'into']);
  const toFile = options?.as === undefined ? undefined : checkCallback(action, options.as);
  const into = options?.into ?? make.hash();
  if (!isGroups(into)) throw invalidArgument(`The into of ${action}`, 'a hash()', into);
  const elements = source.iterator();
  collectInto(action, elements, keysOf, new Filer(action, into, toFile, make, !options?.into, elements));
  return into;
}
