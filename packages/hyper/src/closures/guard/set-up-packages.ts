import { isRequire } from '../../modules/require';
import { mayHaveSetUp } from '../../per-thread';
import type { Callbacks } from '../capture/calls';
import { placeOf } from '../inspect/scopes';
import { importBehind, packageImported, packageRequired } from '../packages/imports-of';
import type { Package } from '../packages/origin';
import type { AddressBook } from '../transfer/address-book';
import { Reach } from './reach';

/** The installed packages that are named by the factories of the `setUp` values that the callbacks use. */
export function packagesSetUpFor(callbacks: Callbacks, addressBook: AddressBook): Set<Package> {
  const named = new Set<Package | undefined>();
  const factories = new Set(mayHaveSetUp() ? new Reach(callbacks, addressBook).factories : []);
  // The loop also meets what it adds.
  for (const factory of factories) {
    const reach = new Reach({ steps: [factory], isForEach: false }, addressBook);
    for (const each of reach.factories) factories.add(each);
    for (const each of reach.packages) named.add(each);
    for (const { fn, analysis, script, values } of reach.code.functions.values()) {
      const file = (script ?? placeOf(fn)?.script)?.file;
      for (const specifier of analysis.imports)
        if (specifier) named.add(packageImported(specifier, file)?.owner);
      for (const [name, value] of values) {
        named.add(importBehind(fn, name, script)?.owner);
        const required = isRequire(value) ? analysis.free.get(name)?.usage.literalCalls?.keys() : undefined;
        for (const specifier of required ?? []) named.add(packageRequired(specifier, file));
      }
    }
  }
  return new Set([...named].filter((each): each is Package => !!each?.root));
}
