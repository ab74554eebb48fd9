import * as containers from '@rakuish/containers';
import * as containersInternal from '@rakuish/containers/internal';
import * as iteratorCore from '@rakuish/iterator-core';
import * as lists from '@rakuish/lists';
import * as listsInternal from '@rakuish/lists/internal';
import * as listsPipe from '@rakuish/lists/pipe';
import { notSendable } from '../../errors';
import { expectObject } from '../../invariants';
import { requireFile, requireFrom } from '../../modules/require';
import { isFunction, isObject, propertyOf, slotOf } from '../../reflection';
import { intrinsicAddress, intrinsicRoots } from './intrinsics';
import type { Address, AddressKey } from './wire';

/** The static getters by which the classes of `signatures` give their names, and their fields of derived state. */
export const PORTABLE = '@rakuish/portable';
export const TRANSIENT = '@rakuish/transient';

const PORTABLE_PACKAGES = {
  containers,
  'containers/internal': containersInternal,
  'iterator-core': iteratorCore,
  lists,
  'lists/internal': listsInternal,
  'lists/pipe': listsPipe,
};

function propertyKeyOf(owner: object, key: AddressKey): PropertyKey {
  if (typeof key === 'string') return key;
  if ('of' in key) return propertyKeyOf(owner, key.of);
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === key.symbol) ?? '';
}

function follow(owner: unknown, key: AddressKey): unknown {
  if (!isObject(owner)) return undefined;
  const found = propertyKeyOf(owner, key);
  return typeof key === 'object' && 'accessor' in key
    ? slotOf(owner, found)?.[key.accessor]
    : Reflect.get(owner, found);
}

/** This library's exports, which every thread has its own of, and the way from any address to its value. */
export class AddressBook {
  private readonly modules: Record<string, object>;
  private readonly addresses = new Map<unknown, Address>();

  private readonly tasks = new Set<string>();
  private readonly unsearched: string[] = [];

  constructor(extra: Record<string, object>) {
    this.modules = { ...PORTABLE_PACKAGES, ...extra };
    for (const [name, module] of Object.entries(this.modules)) this.index(name, module);
  }

  addressOf(value: unknown): Address | undefined {
    for (let url = this.unsearched.pop(); url !== undefined; url = this.unsearched.pop())
      this.indexCopyUsedBy(url);
    const known = this.addresses.get(value);
    if (known || !isFunction(value)) return known;
    // This package cannot import signatures, whose classes therefore name themselves.
    const name = slotOf(value, PORTABLE)?.get?.();
    return typeof name === 'string' ? ['library', 'signatures', name] : undefined;
  }

  /** Whether every thread has this of its own, as a part of this library, of the language or of Node. */
  isEverywhere(value: unknown): boolean {
    return !!(this.addressOf(value) ?? intrinsicAddress(value));
  }

  /** A task's results may be made with an installed copy of the library. It is looked for once a result needs that. */
  expectCopyUsedBy(url: string): void {
    if (!this.tasks.has(url)) this.unsearched.push(url);
    this.tasks.add(url);
  }

  resolve(address: Address): unknown {
    const value = this.valueAt(address);
    if (value !== undefined) return value;
    const names = address.slice(1).filter((key) => typeof key === 'string');
    throw notSendable(
      names.join('.'),
      'each thread uses its own, and the other thread has none by that name',
    );
  }

  private valueAt(address: Address): unknown {
    switch (address[0]) {
      case 'global':
      case 'hidden': {
        const [root, ...keys] = address;
        return keys.reduce(follow, intrinsicRoots[root]());
      }
      default: {
        const [root, module, ...keys] = address;
        return keys.reduce(follow, this.moduleAt(root, module));
      }
    }
  }

  private moduleAt(root: 'library' | 'node' | 'package', name: string): unknown {
    if (root === 'library') return this.modules[name];
    return root === 'node' ? process.getBuiltinModule(name) : requireFile(name);
  }

  private indexCopyUsedBy(url: string): void {
    const bases = [url];
    for (const name of ['hyper', ...Object.keys(PORTABLE_PACKAGES).reverse()]) {
      for (const base of [...bases]) {
        try {
          const file = requireFrom(base).resolve(`@rakuish/${name}`);
          bases.push(file);
          if (name !== 'hyper') this.index(name, expectObject(requireFile(file)));
          break;
        } catch {
          // Not installed there.
        }
      }
    }
  }

  private index(name: string, module: object): void {
    for (const key of Object.keys(module)) {
      const value = propertyOf(module, key);
      if (!isObject(value) || this.addresses.has(value)) continue;
      this.addresses.set(value, ['library', name, key]);
      const declared: unknown = Object.hasOwn(value, 'rakuType') && Reflect.get(value, 'rakuType');
      if (declared && !this.addresses.has(declared))
        this.addresses.set(declared, ['library', name, key, 'rakuType']);
    }
  }
}
