// The worker's side of `source/classes.ts`: the hooks that rebuilt classes declare, and what is done with them.
import { Refusal, REMEDIES } from '../../errors';
import { expectObject } from '../../invariants';
import {
  classesOf,
  isFunction,
  isObject,
  mayHavePrivates,
  prototypeOf,
  type AnyFunction,
} from '../../reflection';
import { classText } from '../transfer/live';
import type { PrivateState } from '../transfer/pack';

interface Access {
  has(owner: object): boolean;
  get(owner: object): unknown;
  set(owner: object, value: unknown): void;
}

export interface Declaration {
  members: Record<string, Access>;
  fields: string[];
  statics: string[];
  isDerived: boolean;
  /** Missing if its instances have no `#private` member. */
  constructedWith: Access | undefined;
}

const declarations = new WeakMap<object, Declaration>();

/** The classes whose `#private` members `owner` has, nearest first. */
const declarationsFor = (owner: object): Declaration[] =>
  [owner, ...classesOf(owner)].flatMap((each) => declarations.get(each) ?? []);

const accessTo = (owner: object, name: string): Access | undefined =>
  declarationsFor(owner)
    .map(({ members }) => members[name])
    .find((access) => access?.has(owner));

const view: ProxyHandler<{ owner: object }> = {
  has: ({ owner }, name: string) => !!accessTo(owner, name),
  get({ owner }, name: string) {
    const value = requiredAccess(owner, name).get(owner);
    // A call must get the owner as its `this`, and not this view.
    if (!isFunction(value)) return value;
    return new Proxy(value, { apply: (fn, self: unknown, given) => fn.apply(behindView(self), given) });
  },
  set({ owner }, name: string, value) {
    requiredAccess(owner, name).set(owner, value);
    return true;
  },
};
const views = new WeakMap<object, object>();

const behindView = (self: unknown): unknown => (isObject(self) ? (views.get(self) ?? self) : self);

function requiredAccess(owner: object, name: string): Access {
  const access = accessTo(owner, name);
  if (!access)
    throw new TypeError(`Cannot use private member ${name} of an object whose class did not declare it`);
  return access;
}

/** What rebuilt code finds under the name `HELPERS`. */
export const privateHelpers = {
  isReviving: false,
  declare(owner: object, declaration: Declaration): void {
    declarations.set(owner, declaration);
  },
  /** An object whose properties are the owner's `#private` members, for code outside their class. */
  privatesOf(owner: object | null | undefined): object | null | undefined {
    if (!owner) return owner;
    const made = new Proxy({ owner }, view);
    views.set(made, owner);
    return made;
  },
};

/** Has the constructor of a derived class add its members to `target`, by standing in for its base class. */
function stamp(owner: AnyFunction, target: object): void {
  const base = prototypeOf(owner);
  const keys = new Set(Reflect.ownKeys(target));
  Object.setPrototypeOf(owner, function () {
    return target;
  });
  try {
    Reflect.construct(owner, []);
  } finally {
    Object.setPrototypeOf(owner, base);
  }
  for (const key of Reflect.ownKeys(target)) if (!keys.has(key)) Reflect.deleteProperty(target, key);
}

function emptyInstanceOf(base: AnyFunction): object {
  const made = expectObject(Reflect.construct(base, []));
  for (const key of Reflect.ownKeys(made)) Reflect.deleteProperty(made, key);
  return made;
}

/** An object with the `#private` members of `classes`, base class first, for which no constructor has done anything. */
export function revive(classes: AnyFunction[], bare: () => object): object {
  privateHelpers.isReviving = true;
  try {
    const [first] = classes;
    const base = first && !declarations.get(first)?.isDerived ? first : undefined;
    const target = base ? emptyInstanceOf(base) : bare();
    for (const owner of classes) if (owner !== base) stamp(owner, target);
    return target;
  } finally {
    privateHelpers.isReviving = false;
  }
}

export function setPrivate(owner: object, target: object, name: string, value: unknown): void {
  declarations.get(owner)?.members[name]?.set(target, value);
}

export const staticNamesOf = (owner: object): string[] => declarations.get(owner)?.statics ?? [];

/** The values of an instance's `#private` fields, or of a class's static ones. */
export function privateValuesOf(value: object): unknown[] {
  const own = declarations.get(value);
  if (own) return own.statics.map((name) => own.members[name]?.get(value));
  return privatesOf(value).flatMap(({ values }) => values);
}

/** Base class first. */
export function privatesOf(value: object): PrivateState[] {
  return classesOf(value)
    .reverse()
    .flatMap((owner) => {
      const { constructedWith, fields = [], members } = declarations.get(owner) ?? {};
      if (!constructedWith?.has(value)) return [];
      const values = fields.map((name) => members?.[name]?.get(value));
      return { owner, names: fields, values, constructedWith: constructedWith.get(value) };
    });
}

/** A result must not leave behind the fields of a class that the worker has loaded for itself. */
export function refuseHiddenState(value: object, isKnown: (owner: object) => boolean): void {
  const isHidden = (owner: object): boolean =>
    !declarations.has(owner) && mayHavePrivates(owner) && !isKnown(owner);
  if (!(value instanceof Error) && classesOf(value).some(isHidden))
    throw new Refusal(
      `it is ${classText(value)}, whose #private state stays in its thread`,
      REMEDIES.plainResult,
    );
}
