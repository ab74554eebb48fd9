import { refuseSchema } from '../match/verdict';
import { invalidArgument } from '../protocol/errors';
import { isPlainObject } from '../protocol/guards';
import type { Type } from '../types/type';
import { fieldsOf } from './member';
import { ShapeType } from './shape-type';
import type { DataTypeOf, Fields, InputOfFields, OutputOfFields } from './typing';

/**
 * The type of an object with these fields, and any others. A field is a type, a class, a literal or another object of
 * fields; one that may be `undefined` may be absent. In a multi, a shape that asks more is narrower.
 * @example
 * const Disc = shape({ kind: 'disc', r: Num, label: union(Str, undefined) });
 * [Disc.accepts({ kind: 'disc', r: 2 }), Disc.accepts({ kind: 'disc', r: '2' })]; // => (True False)
 */
export function shape<const F extends Fields>(fields: F): DataTypeOf<OutputOfFields<F>, InputOfFields<F>>;
export function shape(fields: unknown): Type {
  refuseSchema(fields);
  if (!isPlainObject(fields)) throw invalidArgument('The argument of shape', 'an object of fields', fields);
  return new ShapeType(fieldsOf(fields));
}
