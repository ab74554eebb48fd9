// The worker's side of `source/classes.ts`: the hooks that rebuilt classes declare, and what is done with them.
import { Refusal, REMEDIES } from '../../errors';
import { classesOf, isFunction, isObject, mayHavePrivates } from '../../reflection';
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
  /** Whether an object has the members of its instances. Missing if they have none. */
  isMarked?: (owner: object) => boolean;
  /** Missing if any arguments will do to make one again. */
  argumentsOf?: (owner: object) => ArrayLike<unknown> | undefined;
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

export function setPrivate(owner: object, target: object, name: string, value: unknown): void {
  declarations.get(owner)?.members[name]?.set(target, value);
}

export const marksInstances = (owner: object): boolean => !!declarations.get(owner)?.isMarked;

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
      const { isMarked, argumentsOf, fields = [], members } = declarations.get(owner) ?? {};
      if (!isMarked?.(value)) return [];
      const given = argumentsOf?.(value);
      const values = fields.map((name) => members?.[name]?.get(value));
      return { owner, names: fields, values, constructedWith: given && Array.from(given) };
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
