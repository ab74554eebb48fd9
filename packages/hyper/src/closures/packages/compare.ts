// Whether a module on the calling thread is as a worker would load it, but for what belongs to each thread.
import type { Entry, Held, Survey } from './survey';

/** A slot of the fresh survey in which the other one has something else. */
interface Difference {
  /** The index of the fresh entry, and the slot's name. */
  at: number;
  name: string;
  ours: Held;
  fresh: Held;
}

function differencesBetween(ours: Survey, fresh: Survey): Difference[] {
  const differences: Difference[] = [];
  const pairs = new Map<string, [ours: number, fresh: number]>([['0 0', [0, 0]]]);
  const isSame = (a: Held, b: Held): boolean => {
    if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
    const [left, right] = [ours[a[0]], fresh[b[0]]];
    if (isUnseen(left) && isUnseen(right)) return true;
    if (left?.sort !== right?.sort || left?.mark !== right?.mark) return false;
    pairs.set(`${a[0]} ${b[0]}`, [a[0], b[0]]);
    return true;
  };
  // The loop also meets what it adds.
  for (const [index, at] of pairs.values()) {
    const [left, right] = [ours[index]?.slots, fresh[at]?.slots];
    const compare = (name: string): void => {
      const [a, b] = [left?.get(name), right?.get(name)];
      if (!isSame(a, b)) differences.push({ at, name, ours: a, fresh: b });
    };
    for (const name of left?.keys() ?? []) compare(name);
    for (const name of right?.keys() ?? []) if (!left?.has(name)) compare(name);
  }
  return differences;
}

const isUnseen = (entry: Entry | undefined): boolean => entry?.sort === 'engine' || entry?.sort === 'unseen';

const entryOf = (survey: Survey, held: Held): Entry | undefined =>
  Array.isArray(held) ? survey[held[0]] : undefined;

/** How far into a value to look for an engine. A module's scope leads to everything, and is left out. */
const MOST_SEARCHED = 200;

function holdsEngine(survey: Survey, start: Held): boolean {
  const found = new Set([entryOf(survey, start)]);
  for (const entry of found) {
    if (entry?.sort === 'engine') return true;
    for (const [name, held] of entry?.slots ?? []) {
      const isAside = name === '[[scope 0]]' || name === '[[prototype]]';
      if (!isAside && found.size < MOST_SEARCHED) found.add(entryOf(survey, held));
    }
  }
  return false;
}

/** A number, a text, bytes or nothing, or a plain list or record of those. */
function isPlainState(survey: Survey, held: Held): boolean {
  const entry = entryOf(survey, held);
  if (!entry) return typeof held !== 'boolean';
  const isPlain = ([name, part]: [string, Held]): boolean =>
    name === '[[prototype]]' || !Array.isArray(part) || entryOf(survey, part)?.sort === 'bytes';
  return entry.sort === 'bytes' || (entry.sort === 'object' && [...entry.slots].every(isPlain));
}

/** A reading of the clock since the process started. */
const isRecentTime = (held: unknown): boolean =>
  typeof held === 'number' && held <= Date.now() && held >= Date.now() - 1000 * (process.uptime() + 1);

/** What `performance.now()` may have given. */
const isUptime = (held: number): boolean => held > 1 && held <= performance.now() && !Number.isInteger(held);

export interface Tolerance {
  /** For a package that draws random numbers: the places that they can get into. */
  fed: Set<string> | undefined;
  /** A survey from another fresh thread, which shows what differs from one loading to the next. */
  second(): Survey | undefined;
}

/** `alike` is the same but for what belongs to each thread. */
export type Likeness = 'same' | 'alike' | 'changed';

export function likenessOf(ours: Survey, fresh: Survey, tolerance: Tolerance): Likeness {
  const { fed } = tolerance;
  let differences = differencesBetween(ours, fresh);
  if (!differences.length) return 'same';

  // What has started an engine on first use, such as a WebAssembly instance, does so on each thread. It goes as one unit.
  const isOpened = ({ ours: held, fresh: before }: Difference): boolean =>
    holdsEngine(ours, held) && !holdsEngine(fresh, before) && entryOf(fresh, before)?.sort !== 'function';
  const started = new Set(differences.filter(isOpened).map(({ at }) => at));
  differences = differences.filter((difference) => {
    const isUnit = started.has(difference.at) && !difference.name.startsWith('.');
    return !isUnit && !isOpened(difference);
  });

  // So does what it has drawn, and a reading of the clock.
  const isDrawn = ({ name, ours: held, fresh: before }: Difference): boolean =>
    (fed?.has(name) && isPlainState(ours, held) && isPlainState(fresh, before)) ||
    (!!fed && entryOf(ours, held)?.sort === 'bytes' && entryOf(fresh, before)?.sort === 'bytes');
  differences = differences.filter(
    (each) => !isDrawn(each) && !(isRecentTime(each.ours) && isRecentTime(each.fresh)),
  );
  if (!differences.length) return 'alike';

  // What differs between any two loadings is no setting, unless it is a number but no time: the program may have set a seed.
  const mayBeVolatile = (each: Difference): boolean =>
    (!!fed || typeof each.ours !== 'number' || isUptime(each.ours)) &&
    typeof each.ours === typeof each.fresh &&
    entryOf(ours, each.ours)?.sort === entryOf(fresh, each.fresh)?.sort &&
    (!!fed || entryOf(ours, each.ours)?.sort !== 'bytes');
  const second = differences.every(mayBeVolatile) && tolerance.second();
  const volatile = new Set(
    second ? differencesBetween(second, fresh).map(({ at, name }) => `${at} ${name}`) : [],
  );
  return differences.every(({ at, name }) => volatile.has(`${at} ${name}`)) ? 'alike' : 'changed';
}
