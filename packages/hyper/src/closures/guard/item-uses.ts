// Which items a run's callbacks could change. The others need no watching.
import { Refusal } from '../../errors';
import { callbacksOf, type Work } from '../../executor';
import { isFunction, isNative } from '../../reflection';
import { analyse } from '../source/analyse';
import type { Usage } from '../source/usage';

type Test = (value: unknown) => boolean;

const isChangeable: Test = (value) => typeof value === 'object' && value !== null;

/** Whether a value that is so used may be changed; nothing if none can be. */
function testFor(usage: Usage): Test | undefined {
  const members = [...usage.members];
  if (usage.escapes || members.some(([, used]) => used.isAssigned || used.isMethod)) return isChangeable;
  const tests = members.flatMap(([key, used]) => {
    const test = testFor(used);
    return test ? { key, test } : [];
  });
  if (!tests.length) return undefined;
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    // A class's getter must not run an extra time.
    if (Object.getPrototypeOf(value) !== Object.prototype && !Array.isArray(value)) return true;
    // Any object has any key, and `Reflect.get` is slower.
    for (const { key, test } of tests) if (test((value as Record<string, unknown>)[key])) return true;
    return false;
  };
}

function testOf(callback: unknown): Test | undefined {
  try {
    const usage = isFunction(callback) && !isNative(callback) ? analyse(callback).argument : undefined;
    return usage ? testFor(usage) : isChangeable;
  } catch (error) {
    if (error instanceof Refusal) return isChangeable;
    throw error;
  }
}

/** Nothing if no item can be changed. */
export function changeTestFor({ steps, ending }: Work): Test | undefined {
  // What follows a `map` sees an item only if that has let it escape.
  const last = steps.findIndex(({ kind }) => kind !== 'grep');
  const seeing = (last < 0 ? steps : steps.slice(0, last + 1)).map(({ fn }) => testOf(fn));
  if (last < 0 && typeof ending !== 'string')
    seeing.push(ending.kind === 'fold' ? isChangeable : testOf(callbacksOf(ending)[0]));
  const tests = seeing.filter((test) => !!test);
  return tests.length > 1 ? (item) => tests.some((test) => test(item)) : tests[0];
}
