import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import * as containers from '@rakuish/containers';
import * as hyper from '@rakuish/hyper';
import * as iteratorCore from '@rakuish/iterator-core';
import * as lists from '@rakuish/lists';
import * as listsNode from '@rakuish/lists/node';
import * as signatures from '@rakuish/signatures';

/** Puts the library, and a `require` for the working directory, where the user's code finds them. */
export function exposeLibrary(): void {
  Object.assign(globalThis, iteratorCore, containers, lists, listsNode, signatures, hyper, {
    require: createRequire(join(process.cwd(), 'rakuish')),
  });
}

/** Runs the user's own program, and gives the value of its last statement. */
export function evaluate(code: string): unknown {
  return runInThisContext(code, { filename: 'input', displayErrors: false });
}
