import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { constants, runInThisContext } from 'node:vm';
import * as containers from '@rakuish/containers';
import * as hyper from '@rakuish/hyper';
import { noteOwnFile } from '@rakuish/hyper/internal';
import * as iteratorCore from '@rakuish/iterator-core';
import * as lists from '@rakuish/lists';
import * as listsNode from '@rakuish/lists/node';
import * as signatures from '@rakuish/signatures';
import { describeError } from './output';

/** The user's code is taken for a file of the working directory, from which it finds modules. */
const placeOfCode = (): string => join(process.cwd(), '[rakuish]');

/** Node warns of the loader that `evaluate` asks for, which says nothing to the user. */
function hideLoaderWarning(): void {
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning) => {
    if (!warning.message.includes('USE_MAIN_CONTEXT_DEFAULT_LOADER'))
      for (const listener of listeners) listener(warning);
  });
}

/** Puts the library, and a `require` for the working directory, where the user's code finds them. */
export function exposeLibrary(): void {
  hideLoaderWarning();
  noteOwnFile(placeOfCode());
  Object.assign(globalThis, iteratorCore, containers, lists, listsNode, signatures, hyper, {
    require: createRequire(placeOfCode()),
  });
}

/** Runs the user's own program, and gives the value of its last statement. */
export function evaluate(code: string): unknown {
  return runInThisContext(code, {
    filename: placeOfCode(),
    displayErrors: false,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  });
}

type Namespace = Record<string, unknown>;

async function load(specifier: string): Promise<Namespace> {
  // The text is that function.
  const importHere = evaluate('(specifier) => import(specifier)') as (
    specifier: string,
  ) => Promise<Namespace>;
  const isFile = /\.[cm]?[jt]s$/.test(specifier) && existsSync(specifier);
  if (isFile && !specifier.includes('node_modules')) noteOwnFile(realpathSync(specifier));
  try {
    return await importHere(isFile ? pathToFileURL(resolve(specifier)).href : specifier);
  } catch (cause) {
    const problem = describeError(cause).replaceAll(placeOfCode(), 'the working directory');
    throw new Error(`--import ${specifier} failed: ${problem}`, { cause });
  }
}

/** Puts in scope each module's exports or, for `name=module`, its default export or else all of it. */
export async function exposeModules(imports: readonly string[] = []): Promise<void> {
  for (const given of imports) {
    const [, name, specifier = given] = /^([\p{ID_Start}_$][\p{ID_Continue}$]*)=(.+)$/u.exec(given) ?? [];
    const namespace = await load(specifier);
    const { default: main, ...named } = namespace;
    delete named['module.exports'];
    // Node cannot always tell what a CommonJS module exports.
    const exports = Object.keys(named).length || typeof main !== 'object' ? named : { ...main };
    if (name) Object.assign(globalThis, { [name]: main ?? namespace });
    else if (Object.keys(exports).length) Object.assign(globalThis, exports);
    else
      throw new Error(`${specifier} has no named exports; give it a name, as in --import name=${specifier}`);
  }
}
