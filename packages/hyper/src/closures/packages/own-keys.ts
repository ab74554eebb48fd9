// A package may hand the program a plain object that it goes on using itself, as React does with a context.
import { prototypeOf } from '../../reflection';
import { knownScripts, type Script } from '../inspect/scripts';
import { originOfScript } from './origin';

const verdicts = new Map<string, boolean>();

function somePackage(question: string, isIn: (source: string) => boolean): boolean {
  const answers = (script: Script): boolean =>
    originOfScript(script).kind === 'package' && isIn(script.source);
  const verdict = verdicts.get(question) ?? knownScripts().some(answers);
  verdicts.set(question, verdict);
  return verdict;
}

/**
 * Whether a property is a package's. It is if one script of a package spells all the object's keys, as its maker would,
 * a package assigns to this one by name, and the scripts of the program's `own` functions never spell it.
 */
export function isPackagesKey(
  owner: object,
  key: PropertyKey | undefined,
  own: { script: Script | undefined }[],
): boolean {
  if (typeof key !== 'string' || !/^[A-Za-z_$][\w$]*$/.test(key) || prototypeOf(owner) !== Object.prototype)
    return false;
  if (own.some(({ script }) => script?.source.includes(key))) return false;
  const keys = Object.keys(owner);
  const assignment = new RegExp(`\\.${key.replaceAll('$', '\\$')}\\s*=[^=]`);
  return (
    somePackage(`=${key}`, (source) => assignment.test(source)) &&
    somePackage(keys.join(), (source) => keys.every((each) => source.includes(each)))
  );
}
