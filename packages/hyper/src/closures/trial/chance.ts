// Two dry runs can be compared only if they get the same times and the same numbers from `Math.random`.
import { expectObject } from '../../invariants';
import { slotOf } from '../../reflection';

export interface Chance {
  /** In milliseconds since 1970. */
  time: number;
  seed: number;
}

export const newChance = (): Chance => ({ time: Date.now(), seed: Math.random() * 2 ** 32 });

/** The clocks move on after this many readings, so that a loop that waits for them ends. */
const READINGS_A_MILLISECOND = 1000;

function randomFrom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32;
  };
}

/** Gives a function that brings the real ones back. */
export function fixChance({ time, seed }: Chance): () => void {
  let readings = 0;
  const now = (): number => time + Math.floor(readings++ / READINGS_A_MILLISECOND);
  const nanoseconds = (): bigint => BigInt(now()) * 1_000_000n;
  const hrtime = ([seconds, rest] = [0, 0]): number[] => [0 - seconds, 1e6 * (now() - time) - rest];
  const replacements: [object, string, unknown][] = [
    [Math, 'random', randomFrom(seed)],
    [Date, 'now', now],
    [performance, 'now', () => now() - performance.timeOrigin],
    [process, 'hrtime', Object.assign(hrtime, { bigint: nanoseconds })],
    [
      globalThis,
      'Date',
      new Proxy(Date, {
        construct: (real, given, target) =>
          expectObject(Reflect.construct(real, given.length ? given : [now()], target)),
      }),
    ],
  ];
  const originals = replacements.map(([owner, key]) => slotOf(owner, key));
  for (const [owner, key, value] of replacements)
    Reflect.defineProperty(owner, key, { value, writable: true, configurable: true });
  return () =>
    replacements.forEach(([owner, key], i) => {
      const original = originals[i];
      if (original) Reflect.defineProperty(owner, key, original);
      else Reflect.deleteProperty(owner, key);
    });
}
