import { Associative, Mu, Positional, type InstanceOf, type Type, type TypeLike } from '@rakuish/containers';
import {
  brief,
  checkMember,
  DataType,
  isListLike,
  isType,
  REFUSED,
  toType,
  type Report,
} from '@rakuish/containers/internal';
import type { RakuArray, RakuHash } from '@rakuish/lists';

/** A RakuArray or RakuHash that is declared with a type of element. What it holds now is not looked at. */
export class ParameterisedType extends DataType {
  constructor(
    readonly role: Type,
    readonly declared: Type,
  ) {
    super(`${role.name}[${declared.name}]`, [role], []);
  }

  static get '@rakuish/portable'(): string {
    return 'ParameterisedType';
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    const of = isListLike(value) && this.role.holds(value) && 'of' in value ? value.of : Mu;
    if (this.role.holds(value) && isType(of) && this.comparisons.isWithin(of, this.declared)) return value;
    const instead =
      this.role.key === 'Positional' ? 'RakuArray, or use arrayOf' : 'RakuHash, or use recordOf';
    const advice = this.role.holds(value) ? `; give { of: ${this.declared.name} } to a ${instead}` : '';
    report?.note(`expected ${this.name}, but got ${brief(value)}${advice}`);
    return REFUSED;
  }

  override contains(other: DataType, isWithin: (narrow: Type, wide: Type) => boolean): boolean {
    return (
      other instanceof ParameterisedType &&
      other.role.key === this.role.key &&
      isWithin(other.declared, this.declared)
    );
  }
}

/**
 * Raku's `Int @a`: a RakuArray that is declared to hold `element`, or a narrower type. The body gets the array itself.
 * For any array or list whose elements fit, use `arrayOf`.
 * @example
 * const total = sub([positionalOf(Int)], (numbers) => numbers.sum());
 * total(new RakuArray({ of: Int }).push(1, 2)); // => 3
 * total(array(1, 2)); // throws X::TypeCheck::Binding::Parameter
 */
export function positionalOf<K extends TypeLike>(element: K): Type<RakuArray<InstanceOf<K>>>;
export function positionalOf(element: TypeLike): Type {
  return new ParameterisedType(Positional, checkMember(toType(element)));
}

/**
 * Raku's `Int %h`: a RakuHash that is declared to hold `value`, or a narrower type. The body gets the hash itself.
 * For a plain object whose values fit, use `recordOf`.
 * @example
 * const size = sub([associativeOf(Int)], (table) => table.elems());
 * size(new RakuHash({ of: UInt })); // => 0
 */
export function associativeOf<K extends TypeLike>(value: K): Type<RakuHash<unknown, InstanceOf<K>>>;
export function associativeOf(value: TypeLike): Type {
  return new ParameterisedType(Associative, checkMember(toType(value)));
}
