// The worker's side of `source/constructors.ts`: instances of copied classes, for which no constructor has done anything.
import { expectObject } from '../../invariants';
import {
  classOwning,
  isFunction,
  objectInheriting,
  prototypeOf,
  setOwn,
  type AnyFunction,
} from '../../reflection';
import { anyArguments } from '../any-arguments';
import type { Outline } from '../transfer/outline';
import { marksInstances } from './private-members';

type Switch = (isReviving: boolean) => void;

const switches = new WeakMap<object, Switch>();

export function noteClass(owner: object, setReviving: Switch): void {
  switches.set(owner, setReviving);
}

/** The class and those that it extends. */
function lineOf(owner: AnyFunction): AnyFunction[] {
  const parent = prototypeOf(owner);
  return isFunction(parent) && parent !== Function.prototype ? [owner, ...lineOf(parent)] : [owner];
}

function constructIdly(owner: AnyFunction, line: AnyFunction[]): object {
  for (const each of line) switches.get(each)?.(true);
  try {
    return expectObject(Reflect.construct(owner, anyArguments()));
  } finally {
    for (const each of line) switches.get(each)?.(false);
  }
}

/** Deleting makes an object slow, so the properties that are already in their places stay. */
function keepOnly(made: object, keys: readonly PropertyKey[]): object {
  const own = Reflect.ownKeys(made);
  const inPlace = own.findIndex((key, i) => key !== keys[i]);
  if (inPlace >= 0) for (const key of own.slice(inPlace).reverse()) Reflect.deleteProperty(made, key);
  return made;
}

/** Has the constructor of a derived class add its `#private` members to `target`, by standing in for its base class. */
function stamp(owner: AnyFunction, target: object): void {
  const base = prototypeOf(owner);
  const keys = Reflect.ownKeys(target);
  Object.setPrototypeOf(owner, function () {
    return target;
  });
  try {
    keepOnly(constructIdly(owner, [owner]), keys);
  } finally {
    Object.setPrototypeOf(owner, base);
  }
}

/** Nothing unless all of its classes are copies. */
function constructed(prototype: object, { keys, values }: Outline): object | undefined {
  const owner = classOwning(prototype);
  const line = owner ? lineOf(owner) : [];
  if (!owner || !line.every((each) => switches.has(each))) return undefined;
  const made = keepOnly(constructIdly(owner, line), keys);
  // The engine sizes a class's instances by the first few, and would find these empty.
  values.forEach((value, i) => setOwn(made, keys[i] ?? i, value));
  return made;
}

/** Where it can, it has the hidden class of those that the constructor makes, so that code meets only one. */
export function instanceOf(prototype: object, outline: Outline): object {
  const owner = classOwning(prototype);
  // An object can have a class's prototype without having been through its constructor.
  const wouldBeMarked = !!owner && lineOf(owner).some(marksInstances);
  return (!wouldBeMarked && constructed(prototype, outline)) || objectInheriting(prototype);
}

/** An object with the `#private` members of `classes`, base class first. `bare` makes one of a built-in's kind. */
export function revive(
  prototype: object,
  outline: Outline,
  classes: AnyFunction[],
  bare: () => object,
): object {
  const whole = constructed(prototype, outline);
  if (whole) return whole;
  const base = classes.find((owner) => lineOf(owner).length === 1);
  const target = base ? keepOnly(constructIdly(base, [base]), []) : bare();
  for (const owner of classes) if (owner !== base) stamp(owner, target);
  return target;
}
