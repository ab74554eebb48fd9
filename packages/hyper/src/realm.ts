// A test runner such as Jest runs a program in a context of its own, with its own globals and a copy of `process`.
import { runInThisContext } from 'node:vm';
import { RakuError } from '@rakuish/containers';

/** The global object of Node's own context. */
export function hostGlobal(): typeof globalThis {
  // `vm` cannot type what a text evaluates to.
  return runInThisContext('globalThis') as typeof globalThis;
}

let isInContext: boolean | undefined;

export const isSandboxed = (): boolean => (isInContext ??= hostGlobal().Object !== Object);

export const hostProcess = (): NodeJS.Process => (isSandboxed() ? hostGlobal().process : process);

/** Importing it would load Node's file streams too, which adds some milliseconds to a cold start. */
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

let coreCount: number | undefined;

export const cores = (): number => (coreCount ??= process.getBuiltinModule('node:os').availableParallelism());

/** A bundler may have put empty modules in place of Node's. */
export function checkIsNode(): void {
  if (typeof globalThis.process?.getBuiltinModule === 'function') return;
  throw new RakuError(
    'X::Hyper::NoThreads',
    '@rakuish/hyper needs Node 20.19, or 22.12 and later. In a browser, use seq of @rakuish/lists',
  );
}
