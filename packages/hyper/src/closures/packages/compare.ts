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

function holdsOnlyNumbers(survey: Survey, held: Held): boolean {
  const entry = entryOf(survey, held);
  if (!entry) return typeof held === 'number' || held === undefined || held === null;
  const isNumeric = ([name, part]: [string, Held]): boolean =>
    name === '[[prototype]]' ||
    entryOf(survey, part)?.sort === 'bytes' ||
    (!Array.isArray(part) && holdsOnlyNumbers(survey, part));
  return entry.sort === 'bytes' || (entry.sort === 'object' && [...entry.slots].every(isNumeric));
}

/** A reading of the clock since the process started. */
export const isRecentTime = (held: unknown): boolean =>
  typeof held === 'number' && held <= Date.now() && held >= Date.now() - 1000 * (process.uptime() + 1);

export interface Tolerance {
  /** For a package that draws random numbers: the variables that it keeps them in. */
  pools: Set<string> | undefined;
  /** A survey from another fresh thread, which shows what differs from one loading to the next. */
  second(): Survey | undefined;
}

export function isAsLoaded(ours: Survey, fresh: Survey, tolerance: Tolerance): boolean {
  const { pools } = tolerance;
  let differences = differencesBetween(ours, fresh);

  // What has started an engine on first use, such as a WebAssembly instance, does so on each thread. It goes as one unit.
  const isOpened = ({ ours: held, fresh: before }: Difference): boolean =>
    holdsEngine(ours, held) && !holdsEngine(fresh, before) && entryOf(fresh, before)?.sort !== 'function';
  const started = new Set(differences.filter(isOpened).map(({ at }) => at));
  differences = differences.filter((difference) => {
    const isUnit = started.has(difference.at) && !difference.name.startsWith('.');
    return !isUnit && !isOpened(difference);
  });

  // So does a pool of random bytes, or a generator's clock, with the positions and counters beside it.
  const isPool = ({ name, ours: held }: Difference): boolean =>
    entryOf(ours, held)?.sort === 'bytes' || isRecentTime(held) || !!pools?.has(name);
  const isNumeric = (each: Difference): boolean =>
    holdsOnlyNumbers(ours, each.ours) && holdsOnlyNumbers(fresh, each.fresh);
  const drawing = new Set(pools ? differences.filter(isPool).map(({ at }) => at) : []);
  differences = differences.filter((each) => !drawing.has(each.at) || !(isPool(each) || isNumeric(each)));
  differences = differences.filter((each) => !isRecentTime(each.ours) || !isRecentTime(each.fresh));
  if (!differences.length) return true;

  // What differs between any two loadings, such as a random seed, is no setting.
  const couldBeSeed = (each: Difference): boolean =>
    typeof each.ours === typeof each.fresh &&
    entryOf(ours, each.ours)?.sort === entryOf(fresh, each.fresh)?.sort;
  const second = differences.every(couldBeSeed) && tolerance.second();
  const volatile = new Set(
    second ? differencesBetween(second, fresh).map(({ at, name }) => `${at} ${name}`) : [],
  );
  return differences.every(({ at, name }) => volatile.has(`${at} ${name}`));
}

export function loadsDifferently(first: Survey, second: Survey | undefined): boolean {
  return !second || differencesBetween(second, first).some((each) => !isRecentTime(each.ours));
}
