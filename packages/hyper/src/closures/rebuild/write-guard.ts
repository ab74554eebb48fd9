import { types } from 'node:util';
import { isObject, prototypeOf } from '../../reflection';
import type { Kind } from '../transfer/kinds/kind';
import { object } from '../transfer/kinds/standard';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import type { Write } from '../transfer/wire';
import { Watched, type Difference } from '../watch/watched';
import type { Bulk, Departure } from './bulk';
import { privateValuesOf } from './private-members';

interface Entry {
  /** The captured value that it is, or that has made it on first use. */
  id: number;
  watched: Watched;
  /** Tells its places from those of others with its id. */
  name: string;
  /** The keys that it has gained. */
  added?: Set<PropertyKey>;
}

/** An object that gains more keys is a table, whose further keys are all one place. */
const MOST_ADDED = 8;
/** How far values that are made on first use are followed into one another. */
const MOST_DEPTH = 2;

const watchedAs = ({ value, keys, held }: Departure): Watched =>
  keys
    ? new Watched(value, object, undefined, { keys, values: held })
    : new Watched(value, kindNamed('array'), undefined, { keys: [], values: [], contents: held });

/** Watches a worker's copies. A place is a property, a variable, or the contents of a collection. */
export class WriteGuard {
  private readonly bulks: Bulk[] = [];
  private readonly entries: Entry[] = [];
  /** Each way in which a place has changed so far. */
  private readonly seen = new Set<string>();

  constructor(private readonly isCaptured: (value: object) => boolean) {}

  watch(id: number, value: object, kind: Kind = object, hasPrivates = false): void {
    const privates = hasPrivates ? { read: () => privateValuesOf(value) } : undefined;
    this.entries.push({ id, watched: new Watched(value, kind, privates), name: `${id}` });
  }

  watchAll(bulk: Bulk): void {
    this.bulks.push(bulk);
  }

  /** The changes since the last call that are the first of their sort to their place. */
  findWrites(): Write[] {
    for (const departure of this.bulks.flatMap((bulk) => bulk.takeChanged()))
      this.entries.push({ id: departure.id, watched: watchedAs(departure), name: `${departure.id}` });
    const writes: Write[] = [];
    for (const entry of this.entries.filter(({ watched }) => watched.hasChanged())) {
      const { id, watched } = entry;
      for (const difference of watched.advance()) {
        const [change, key] = difference;
        const place = this.placeOf(entry, difference);
        if (this.seen.has(place)) continue;
        this.seen.add(place);
        writes.push([id, change, typeof key === 'string' ? key : undefined]);
        if (key !== undefined) this.follow(id, place, watched.held.values[watched.held.keys.indexOf(key)]);
      }
    }
    return writes;
  }

  /** Whether a number, a text or the contents of a collection have changed since `findWrites`. */
  hasDrifted(): boolean {
    return this.entries.some(({ watched }) => {
      if (!watched.hasChanged()) return false;
      const now = watched.read(false);
      const isRenewed = ([, key]: Difference): boolean =>
        key !== undefined && isObject(now.values[now.keys.indexOf(key)]);
      return !watched.differencesOf(now).every(isRenewed);
    });
  }

  private placeOf(entry: Entry, [change, key = '']: Difference): string {
    if (change === 'added') {
      entry.added ??= new Set();
      entry.added.add(key);
    }
    const isInTable = !!entry.added && entry.added.size > MOST_ADDED && entry.added.has(key);
    return `${entry.name} ${change} ${isInTable ? '' : String(key)}`;
  }

  /** State that is made on first use may change only many items later. */
  private follow(id: number, place: string, made: unknown): void {
    if (!isObject(made) || typeof made === 'function' || types.isProxy(made) || this.isCaptured(made)) return;
    const kind = prototypeOf(made) === Object.prototype ? object : kindNamed(kindNameOf(made));
    if (!kind.isOpaque && place.split('>').length <= MOST_DEPTH)
      this.entries.push({ id, watched: new Watched(made, kind), name: `${place}>` });
  }
}
