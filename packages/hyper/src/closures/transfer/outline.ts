// An object is made before what it holds. Its first form decides how the engine lays it out, and so how fast code reads it.
import { isPrimitive, type Primitive, type Ref, type ValueNode } from './wire';

/** The leading keys of an object, and its values, with `null` for each that is still to be made. */
export interface Outline {
  keys: readonly string[];
  values: Primitive[];
}

const placeholderFor = (ref: Ref): Primitive => (isPrimitive(ref) ? ref : null);

export function outlineOf({ kind, data, parts = [], properties = [] }: ValueNode): Outline {
  // The data of a record is its keys.
  if (kind === 'record') return { keys: data as string[], values: parts.map(placeholderFor) };
  const outline: { keys: string[]; values: Primitive[] } = { keys: [], values: [] };
  for (const [key, , value, ...setter] of properties) {
    if (typeof key !== 'string' || setter.length) break;
    outline.keys.push(key);
    outline.values.push(placeholderFor(value));
  }
  return outline;
}

const texts = new WeakMap<readonly string[], string>();

/** `JSON.parse` lays an object out as a literal would. One that gains many keys by assignment becomes a slow dictionary. */
export function recordWith(keys: readonly string[], partAt: (index: number) => Ref): object {
  let text = texts.get(keys);
  if (!text) {
    const blanks = keys.map((key, i) => [key, typeof partAt(i) === 'number' ? 0 : null]);
    text = JSON.stringify(Object.fromEntries(blanks));
    texts.set(keys, text);
  }
  // The text is an object's.
  return JSON.parse(text) as object;
}
