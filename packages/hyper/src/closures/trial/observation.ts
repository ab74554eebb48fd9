// What a run of a batch has shown: its results, its error and its effects.
import { types } from 'node:util';
import { isObject, slotOf } from '../../reflection';
import { privateValuesOf } from '../rebuild/private-members';
import { keysOf, kindNamed, kindNameOf } from '../transfer/kinds/table';
import { areSame } from '../watch/watched';

/** Parts that lie deeper share one place. */
const MOST_KEYS = 8;

const MOST_TRACED = 100_000;

const digestOf = (bytes: Uint8Array): string =>
  process.getBuiltinModule('node:crypto').createHash('sha1').update(bytes).digest('base64');

/** Values by their place, such as `result.id`, so that a random part does not hide the others. */
export class Observation {
  private readonly places = new Map<string, unknown[]>();

  constructor(
    /** The number of a captured value, which then stands for it. */
    private readonly idOf: (value: unknown) => number | undefined,
  ) {}

  /** With `opens`, what `root` holds is noted even if it is captured. */
  add(name: string, root: unknown, opens = false): this {
    const seen = new Set<object>();
    const waiting: [place: string, depth: number, value: unknown][] = [[name, 0, root]];
    // The loop also meets what it adds.
    for (const [place, depth, value] of waiting) {
      const id = isObject(value) && !(opens && depth === 0) ? this.idOf(value) : undefined;
      if (!isObject(value)) this.note(place, typeof value === 'symbol' ? value.toString() : value);
      else if (id !== undefined) this.note(place, `captured ${id}`);
      else if (typeof value === 'function' || types.isProxy(value) || seen.has(value))
        this.note(place, typeof value);
      else {
        seen.add(value);
        const kind = kindNamed(kindNameOf(value));
        const contents = kind.isOpaque ? [] : (kind.contentsOf?.(value) ?? []);
        const keys = keysOf(value, kind);
        this.note(place, Array.isArray(contents) ? `${keys.length} ${contents.length}` : digestOf(contents));
        for (const part of [...(Array.isArray(contents) ? contents : []), ...privateValuesOf(value)])
          waiting.push([depth < MOST_KEYS ? `${place}[]` : place, depth + 1, part]);
        for (const key of keys)
          waiting.push([
            depth < MOST_KEYS ? `${place}.${String(key)}` : place,
            depth + 1,
            slotOf(value, key)?.value,
          ]);
      }
    }
    return this;
  }

  /** A write as its name and arguments, each of which is a place. */
  addWrite([name, ...given]: unknown[]): void {
    given.forEach((value, i) => this.add(`${String(name)}(${i})`, value));
  }

  /** A primitive that a call has given. A hot loop makes millions, of which the first tell enough. */
  addTraced(value: unknown): void {
    if ((this.places.get('calls')?.length ?? 0) < MOST_TRACED) this.add('calls', value);
  }

  /** Whether traced calls have given booleans, and nothing else. */
  get hasOnlyYesOrNo(): boolean {
    const given = this.places.get('calls')?.filter((value) => value !== undefined) ?? [];
    return given.length > 0 && given.every((value) => typeof value === 'boolean');
  }

  /** The places in which the two differ. */
  differencesFrom(other: Observation): string[] {
    const all = new Set([...this.places.keys(), ...other.places.keys()]);
    return [...all].filter((place) => !areSame(this.places.get(place) ?? [], other.places.get(place) ?? []));
  }

  /** Whether this differs from `other` in a value that `other` shares with `control`, and that so is not random. */
  differsSteadilyFrom(other: Observation, control: Observation): boolean {
    return this.differencesFrom(other).some((place) => {
      const [ours = [], theirs = [], controls = []] = [this, other, control].map(({ places }) =>
        places.get(place),
      );
      if (theirs.length !== controls.length) return false;
      const isSteady = (value: unknown, i: number): boolean =>
        Object.is(value, controls[i]) && !Object.is(value, ours[i]);
      return ours.length !== theirs.length || theirs.some(isSteady);
    });
  }

  private note(place: string, value: unknown): void {
    if (!this.places.get(place)?.push(value)) this.places.set(place, [value]);
  }
}
