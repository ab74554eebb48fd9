import { createRequire } from 'node:module';
import * as containers from '@rakuish/containers';
import * as containersInternal from '@rakuish/containers/internal';
import * as iteratorCore from '@rakuish/iterator-core';
import * as lists from '@rakuish/lists';
import * as listsInternal from '@rakuish/lists/internal';
import { notSendable } from '../errors';
import { requireFile } from './packages';
import type { Address } from './wire';

const PORTABLE = {
  containers,
  'containers/internal': containersInternal,
  'iterator-core': iteratorCore,
  lists,
  'lists/internal': listsInternal,
};

/** Istanbul's counters: they take any write, and belong to no one. */
const coverageSink: object = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : coverageSink),
  set: () => true,
  apply: () => coverageSink,
});

/** This library's exports, which every thread has its own of, and the way from any address to its value. */
export class Library {
  private readonly modules: Record<string, object>;
  private readonly addresses = new Map<unknown, Address>();

  private readonly tasks = new Set<string>();
  private readonly unsearched: string[] = [];

  constructor(extra: Record<string, object>) {
    this.modules = { ...PORTABLE, ...extra, coverage: { sink: coverageSink } };
    for (const [name, module] of Object.entries(this.modules)) this.index(name, module);
  }

  get coverageSink(): object {
    return coverageSink;
  }

  addressOf(value: unknown): Address | undefined {
    for (const url of this.unsearched.splice(0)) this.indexCopyUsedBy(url);
    const known = this.addresses.get(value);
    if (known || typeof value !== 'function') return known;
    // This package cannot import signatures, whose classes therefore name themselves.
    const name = Object.hasOwn(value, 'portable') && (value as { portable?: unknown }).portable;
    return typeof name === 'string' &&
      /^(Core|Signature|Parameter|BuiltParameter|Capture|NamedArgs)$/.test(name)
      ? ['library', 'signatures', name]
      : undefined;
  }

  /** A task's results may be made with an installed copy of the library. It is looked for once a result needs that. */
  expectCopyUsedBy(url: string): void {
    if (!this.tasks.has(url)) this.unsearched.push(url);
    this.tasks.add(url);
  }

  private indexCopyUsedBy(url: string): void {
    const bases = [url];
    for (const name of ['hyper', ...Object.keys(PORTABLE).reverse()]) {
      for (const base of [...bases]) {
        try {
          const file = createRequire(base).resolve(`@rakuish/${name}`);
          bases.push(file);
          if (name !== 'hyper') this.index(name, requireFile(file) as object);
          break;
        } catch {
          // Not installed there.
        }
      }
    }
  }

  resolve([root, ...names]: Address): unknown {
    const first = root === 'global' ? '' : (names.shift() as string);
    const start = {
      global: () => globalThis,
      library: () => this.modules[first],
      node: () => process.getBuiltinModule(first),
      package: (): unknown => requireFile(first),
      require: () => createRequire(first),
    }[root]();
    const value = names.reduce(
      (owner, name) => (owner as Record<string, unknown> | undefined)?.[name],
      start,
    );
    if (value === undefined)
      throw notSendable([first, ...names].filter(Boolean).join('.'), 'the other thread does not have it');
    return value;
  }

  private index(name: string, module: object): void {
    for (const [key, value] of Object.entries(module) as [string, unknown][]) {
      if (Object(value) !== value || this.addresses.has(value)) continue;
      this.addresses.set(value, ['library', name, key]);
      const declared =
        Object.hasOwn(value as object, 'rakuType') && (value as { rakuType: unknown }).rakuType;
      if (declared && !this.addresses.has(declared))
        this.addresses.set(declared, ['library', name, key, 'rakuType']);
    }
  }
}
