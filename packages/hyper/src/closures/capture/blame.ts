// Names a value as the user knows it: by their own variable, and by the package that it leads into.
import { types } from 'node:util';
import { originOf, type Origin } from '../packages/origin';
import { classesOf, functionsOf, isFunction, isModule, isNative, isObject } from '../../reflection';
import { intrinsicAddress, isKnownIntrinsic } from '../transfer/intrinsics';
import { stepsTo, textOf, type Path } from '../transfer/path';
import { originalNameOf } from './original-names';

export type Foreign = Extract<Origin, { kind: 'package' | 'unknown' }>;

const isForeign = (origin: Origin): origin is Foreign =>
  origin.kind === 'package' || origin.kind === 'unknown';

export function foreignCodeOf(fn: object): Foreign | undefined {
  const origin = isNative(fn) ? undefined : originOf(fn);
  return origin && isForeign(origin) && !isKnownIntrinsic(fn) ? origin : undefined;
}

/** Whose function this is, or whose class it is of, unless that is the user or JavaScript. */
export function foreignOwnerOf(value: unknown): Foreign | undefined {
  if (!isObject(value) || types.isProxy(value)) return undefined;
  const [owner] = isFunction(value) ? [value] : classesOf(value);
  return owner && foreignCodeOf(owner);
}

/** Istanbul's record of a file, which counts what has run and belongs to no one. */
export const isCoverage = (value: object): boolean =>
  Object.hasOwn(value, '_coverageSchema') && Object.hasOwn(value, 'statementMap');

/** An object made of a package's functions, as its exports or a logger may be. */
function foreignMethodsOf(value: unknown): Foreign | undefined {
  if (!isObject(value) || types.isProxy(value) || Array.isArray(value) || ArrayBuffer.isView(value))
    return undefined;
  const owners = [value, Reflect.getPrototypeOf(value) ?? {}].filter((each) => !intrinsicAddress(each));
  return owners
    .flatMap((owner) => (isModule(owner) ? [] : functionsOf(owner).slice(0, 8)))
    .map(foreignCodeOf)
    .find(Boolean);
}

export interface Blame {
  /** The user's variable, and the keys that lead on from it. */
  steps: Path[];
  /** The owners of what the way then leads through, outermost first. */
  owners: Foreign[];
}

export function blameFor(path: Path, value: unknown): Blame {
  let steps: Path[] = [];
  let owners: Foreign[] = [];
  for (const each of stepsTo(path)) {
    const isOwnCode =
      each.isVariable &&
      isObject(each.holder) &&
      !foreignCodeOf(each.holder) &&
      originOf(each.holder).kind !== 'generated';
    // A package may lead back to the user's code, as to a plugin.
    if (isOwnCode || (each.isVariable && each.isDirect && foreignOwnerOf(each.holder)?.kind === 'unknown'))
      [steps, owners] = [[], []];
    else {
      const owner =
        foreignOwnerOf(each.holder) ??
        (typeof each.label === 'symbol' ? foreignMethodsOf(each.holder) : undefined);
      if (owner) owners.push(owner);
    }
    if (!owners.length) steps.push(each);
  }
  const last = foreignOwnerOf(value);
  return { steps, owners: last ? [...owners, last] : owners };
}

export function textFor({ steps, owners: [owner] }: Blame): string {
  const named = steps.map((each) =>
    each.isVariable && each.holder && typeof each.label === 'string'
      ? { ...each, label: originalNameOf(each.label, each.holder) }
      : each,
  );
  const what = textOf(named);
  if (owner?.kind === 'package') return `${what} (from the package ${owner.name})`;
  // A minifier's name would tell the user nothing.
  return owner && /^[\w$]{1,2}(\.|$)/.test(what) ? 'a value that the callback uses' : what;
}
