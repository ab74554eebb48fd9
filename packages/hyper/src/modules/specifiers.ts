// The modules that a text names, as far as a pattern can tell. A comment or a string may add some.
import { fs } from '../realm';
import { callingFiles } from './callers';
import { nodeModule } from './require';

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(['"])([^'"\n]+)\1/g;

/** Without Node's own. */
export function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(SPECIFIER), ([, , specifier = '']) => specifier).filter(
    (each) => !nodeModule().isBuiltin(each),
  );
}

/** Whether a file that has called `hyper` names another package than this library's. */
export function callersNamePackages(): boolean {
  return [...callingFiles].some((file) => {
    try {
      return specifiersIn(fs().readFileSync(file, 'utf8')).some((each) => !/^(\.|@rakuish\/)/.test(each));
    } catch {
      return false;
    }
  });
}
