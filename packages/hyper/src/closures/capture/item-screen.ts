import { types } from 'node:util';
import { classOwning, isFunction, prototypeOf } from '../../reflection';
import type { AddressBook } from '../transfer/address-book';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import { privateClassesOf } from './private-fields';

/** Picks out the items that cannot travel in a batch: code, unique symbols, and state that only the inspector shows. */
export class ItemScreen {
  /** For each prototype of the items so far, whether its objects must be captured. */
  private readonly verdicts = new Map<object | null, boolean>([[Object.prototype, false]]);

  constructor(private readonly addressBook: AddressBook) {}

  mustCapture(value: object | symbol): boolean {
    if (typeof value === 'symbol') return Symbol.keyFor(value) === undefined;
    if (isFunction(value) || types.isProxy(value)) return true;
    const prototype = prototypeOf(value);
    let isNeeded = this.verdicts.get(prototype);
    if (isNeeded === undefined) {
      isNeeded =
        !!kindNamed(kindNameOf(value)).isOpaque || privateClassesOf(value, this.addressBook).length > 0;
      this.verdicts.set(prototype, isNeeded);
    }
    return isNeeded && !classOwning(value);
  }
}
