import { refuseSchema } from '../match/verdict';
import { invalidArgument, RakuError } from '../protocol/errors';
import { isArray, isPlainObject } from '../protocol/guards';
import { toType } from '../types/classes';
import { isType, type Type } from '../types/type';
import { LiteralType } from './literal';
import { ShapeType, type Field } from './shape-type';

/** What `maybe` of `signatures` is to a shape. */
interface MaybeField {
  asField(): Type;
}

const isMaybe = (spec: object): spec is MaybeField => 'asField' in spec;

/** What a field, an element or an alternative may be declared as, made a type. */
export function toMember(spec: unknown): Type {
  if (spec === null || (typeof spec !== 'object' && typeof spec !== 'function')) return new LiteralType(spec);
  refuseSchema(spec);
  if (isPlainObject(spec)) return new ShapeType(fieldsOf(spec));
  if (isMaybe(spec)) return spec.asField();
  if (typeof spec === 'object' ? !isType(spec) : !('prototype' in spec)) {
    const advice = isArray(spec)
      ? 'for an array, use arrayOf'
      : 'for a pattern, a range or a test, use where';
    throw invalidArgument(
      'A part of a type',
      `a type, a class, a literal or an object of fields (${advice})`,
      spec,
    );
  }
  return checkMember(toType(spec));
}

export function checkMember(member: Type): Type {
  if (!member.refinement.capture) return member;
  throw new RakuError(
    'X::TypeCheck::Argument',
    `The type capture ${member.name} can be a parameter or a result, but no part of another type; use a where test`,
  );
}

export function fieldsOf(specs: object): Field[] {
  return Reflect.ownKeys(specs).map((name) => {
    if (name === '__proto__') throw invalidArgument("A field's name", 'one that objects can have', name);
    return { name, type: toMember(Reflect.get(specs, name)) };
  });
}
