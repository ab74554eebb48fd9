// This library's values, where copying their fields is not enough.
import { DynamicVar, type Type } from '@rakuish/containers';
import {
  dynamicContext,
  isDataType,
  isType,
  kindOf,
  noDerivedState,
  ONE_SHOT,
  type DataType,
} from '@rakuish/containers/internal';
import type { Seq } from '@rakuish/lists';
import { LAZY_LIMIT, type Storage } from '@rakuish/lists/internal';
import { Refusal } from '../../../errors';
import { expectFunction, expectObject, expectPresent } from '../../../invariants';
import { noteSent, recipeOf, type PerThread } from '../../../per-thread';
import { classOwning, prototypeOf } from '../../../reflection';
import { PORTABLE, TRANSIENT } from '../address-book';
import { keysBut, type Kind, type Lasting } from './kind';

const isSeq = (value: object): value is Seq => (kindOf(value) & ONE_SHOT) !== 0;

/** Makes a list produce its elements, since what would produce them cannot travel. */
export function settle(value: object): void {
  const list: object & { storage?: Storage } = isSeq(value) && value.source ? value.cache() : value;
  const { storage } = list;
  if (storage?.source && (storage.isLazy() || storage.reify(LAZY_LIMIT)))
    throw new Refusal('it is a lazy list, of which only a head(count) can be sent');
}

/** One that has been read remembers its source only so as to close it, which is for the thread that has it. */
export const seq: Kind = {
  matches: isSeq,
  stateOf(value) {
    settle(value);
    return {};
  },
  make: () => ({}),
  keysOf: (value) => keysBut(value, 'rakuLent'),
  isOrdinary: true,
};

/** Its value is the one that the caller's `with` has given it. */
export const dynamicVar: Kind<Partial<Pick<DynamicVar, 'value' | 'outermost' | 'context'>>> = {
  matches: (value) => value instanceof DynamicVar,
  stateOf: (variable) => ({ parts: [variable.value] }),
  make: () => ({}),
  fill(target, [value]) {
    target.outermost = { value };
    target.context = dynamicContext();
  },
  contentsOf: (variable) => [variable.outermost?.value],
  keysOf: (value) => keysBut(value, 'outermost', 'context'),
};

/** It shares the test of its nominal type, which the other thread may have of its own. */
export const refinedType: Kind = {
  matches: (value) => isType(value) && value.nominal !== value,
  make(_, making) {
    const made: { nominal?: Type } = {};
    making.finally(() => Object.assign(made, { holds: made.nominal?.holds }));
    return made;
  },
  keysOf: (value) => keysBut(value, 'holds'),
};

/** A shape or the like. Its generated check stays on the thread that made it. */
export const dataType: Kind = {
  matches: (value) => isType(value) && isDataType(value),
  make() {
    const made: Partial<DataType> = {};
    return Object.assign(made, {
      holds: (value: unknown) => !!made.fits?.(value),
      derived: noDerivedState(),
    });
  },
  keysOf: (value) => keysBut(value, 'holds', 'derived'),
};

type Marked = object & { [PORTABLE]?: string; [TRANSIENT]?: string[] };

const marksOf = (value: object): Marked => classOwning(prototypeOf(value) ?? {}) ?? {};

/** The state of a sub or a multi. */
export const routine: Kind<{ body?: unknown }, boolean> = {
  matches: (value) => marksOf(value)[PORTABLE] === 'RoutineState',
  stateOf: (value) => ({ data: !value.body }),
  make(isMulti, { addressBook }) {
    const revive = expectFunction(addressBook.resolve(['library', 'signatures', 'reviveRoutine']));
    return expectObject(revive(isMulti));
  },
  keysOf: (value) => keysBut(value, ...(marksOf(value)[TRANSIENT] ?? [])),
};

export const perThread: Kind<PerThread<unknown>, Lasting> = {
  matches: (value) => recipeOf(value) !== undefined,
  stateOf(value) {
    noteSent(value);
    const { factory, ...data } = expectPresent(recipeOf(value), 'a recipe');
    return { data, parts: [factory] };
  },
  make: (data, making) => making.lasting(data, () => expectFunction(making.part(0))()),
  isOpaque: true,
  hasNoSurface: true,
  outlastsRun: true,
};
