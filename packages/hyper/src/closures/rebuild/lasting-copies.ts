// A perThread value outlasts its run, and so do the copies of classes and symbols that it was made with.
import { classesOf, isObject } from '../../reflection';

const symbols = new Map<number, symbol>();
const serials = new WeakMap<object, number>();
const copied = new Set<number>();

export function lastingSymbol(serial: number, description: string | undefined): symbol {
  const symbol = symbols.get(serial) ?? Symbol(description);
  symbols.set(serial, symbol);
  return symbol;
}

export const serialOf = (value: unknown): number | undefined =>
  isObject(value) ? serials.get(value) : undefined;

/** Makes the instances of a class's earlier copies count as this one's. */
export function noteCopy(owner: object, serial: number): void {
  if (serials.has(owner)) return;
  serials.set(owner, serial);
  if (copied.has(serial) && !Object.hasOwn(owner, Symbol.hasInstance))
    Reflect.defineProperty(owner, Symbol.hasInstance, { value: hasInstance, configurable: true });
  copied.add(serial);
}

function hasInstance(this: object, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  return (
    serials.has(this) &&
    isObject(value) &&
    classesOf(value).some((owner) => serials.get(owner) === serials.get(this))
  );
}
