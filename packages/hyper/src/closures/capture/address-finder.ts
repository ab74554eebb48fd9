import { addressOfExport, exportsOf, isAddon, noteAddons, notePackage } from '../packages/exports';
import type { LoadingPolicy } from '../packages/loading-policy';
import { originOf } from '../packages/origin';
import { isFunction, isNative, slotOf, type AnyFunction } from '../../reflection';
import type { AddressBook } from '../transfer/address-book';
import { addressBehindGetter, intrinsicAddress, noteLoadedIntrinsics } from '../transfer/intrinsics';
import type { Path } from '../transfer/path';
import type { Address } from '../transfer/wire';
import { blameFor, foreignOwnerOf } from './blame';
import { isReplacement, type Patches } from './patches';

/** Whether the built-ins have been searched, which is slow the first time. */
let hasSearched = false;

/** Finds where a worker has a value of its own, so that it need not travel. */
export class AddressFinder {
  private isUpToDate = false;

  constructor(
    private readonly addressBook: AddressBook,
    private readonly loading: LoadingPolicy,
  ) {}

  of(value: unknown): Address | undefined {
    const ours = this.addressBook.addressOf(value);
    if (ours) return ours;
    // Until that search, one of Node's functions shows itself by its script, and comes to `ofUncopyable`.
    const canWait = !hasSearched && isFunction(value) && !isNative(value);
    const builtIn = canWait ? undefined : this.ofBuiltIn(value);
    if (builtIn) return builtIn;
    const owner = this.loading.hasSetUp ? foreignOwnerOf(value) : undefined;
    // Where the program's imports cannot be read, a value is looked for among the package's exports.
    if (owner?.kind === 'package' && owner.root && this.loading.isSetUp(owner)) notePackage(owner.root);
    const place = this.loading.exportOf(value);
    return place && addressOfExport(place);
  }

  /** For a function of the engine's, Node's or an addon's that is at none of the usual addresses. */
  ofUncopyable(fn: AnyFunction, path: Path, patches: Patches): Address | undefined {
    const builtIn = this.ofBuiltIn(fn);
    if (builtIn || (!isNative(fn) && originOf(fn).kind !== 'node')) return builtIn;
    noteAddons();
    const place = exportsOf(fn).find(([file]) => isAddon(file));
    if (!place) return addressBehindGetter(fn) ?? patches.addressOfReplaced(fn);
    // A package may set its addon up as it loads.
    for (const owner of blameFor(path, fn).owners)
      if (owner.kind === 'package') this.loading.want(owner, 'addon');
    return addressOfExport(place);
  }

  private ofBuiltIn(value: unknown): Address | undefined {
    if (!this.isUpToDate) noteLoadedIntrinsics();
    this.isUpToDate = true;
    hasSearched = true;
    const address = intrinsicAddress(value);
    if (!address) return undefined;
    // All that lies under a polyfilled class is the polyfill's.
    const [root, name] = address;
    const isUnderGlobal = root === 'global' && typeof name === 'string' && address.length > 2;
    const top = isUnderGlobal ? slotOf(globalThis, name)?.value : undefined;
    return [value, top].some((each) => isFunction(each) && isReplacement(each, address))
      ? undefined
      : address;
  }
}
