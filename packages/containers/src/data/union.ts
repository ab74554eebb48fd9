import { braced } from '../code-generation';
import { brief, sketch } from '../protocol/brief';
import { definite } from '../protocol/definite';
import { RakuError } from '../protocol/errors';
import { isPlainData } from '../protocol/guards';
import { Any } from '../types/built-in';
import type { Report } from '../types/report';
import { refuse, REFUSED, take } from '../types/take';
import type { Type } from '../types/type';
import type { CheckWriter, Written } from './check-writer';
import { DataType } from './data-type';
import { isDataType, isLiteralType } from './guards';
import { toMember } from './member';
import type { DataTypeOf, InputOf, Member, OutputOf } from './typing';

export class UnionType extends DataType {
  constructor(readonly members: readonly Type[]) {
    super(members.map(({ name }) => name).join(' | '), [Any], members);
  }

  override get isConstrained(): boolean {
    return (
      this.isOpaque ||
      this.members.some(({ nominal }) =>
        isLiteralType(nominal) ? definite(nominal.literal) : isDataType(nominal) && nominal.isConstrained,
      )
    );
  }

  override alternatives(): readonly Type[] {
    return this.members;
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    for (const member of this.members) {
      const taken = take(member, value);
      if (taken !== REFUSED) return taken;
    }
    return report ? this.explain(value, report) : REFUSED;
  }

  /** By the member that the value was meant for, or else by the field that would have told which. */
  private explain(value: unknown, report: Report): unknown {
    const meant = this.members.find((member) => resembles(member, value));
    if (meant) return take(meant, value, report);
    const tags = this.members.flatMap(({ nominal }) => (isDataType(nominal) ? nominal.tags.slice(0, 1) : []));
    const [field] = tags[0] ?? [];
    if (field === undefined || !isPlainData(value) || tags.some(([other]) => other !== field))
      return refuse(this, value, report);
    const expected = tags.map(([, literal]) => sketch(literal)).join(' | ');
    report.note(`expected ${expected}, but got ${brief(Reflect.get(value, field))}`, [field]);
    return REFUSED;
  }

  override write(writer: CheckWriter, value: string, refusal: string): Written {
    const { constants } = writer;
    const done = constants.fresh('union');
    const result = this.converts ? constants.fresh('member') : value;
    const attempts = this.members.map((member) => {
      const attempt = constants.fresh('attempt');
      const written = writer.check(member, value, `break ${attempt};`);
      return braced(
        `${attempt}:`,
        written.code,
        this.converts && `${result} = ${written.result};`,
        `break ${done};`,
      );
    });
    return { code: [this.converts && `let ${result};`, braced(`${done}:`, attempts, refusal)], result };
  }

  override resembles(value: unknown): boolean {
    return this.members.some((member) => resembles(member, value));
  }
}

export const resembles = ({ nominal }: Type, value: unknown): boolean =>
  isDataType(nominal) && !!nominal.resembles?.(value);

/**
 * The type of what any of these types or literals takes; the first that does gives the value. In a multi, it is wider
 * than each of them.
 * @example
 * const Id = union(Str, 404, null);
 * ['a', 404, null, 1].map((value) => Id.accepts(value)); // => (True True True False)
 */
export function union<const M extends readonly Member[]>(
  ...members: M
): DataTypeOf<OutputOf<M[number]>, InputOf<M[number]>>;
export function union(...members: unknown[]): Type {
  if (!members.length) throw new RakuError('X::TypeCheck::Argument', 'A union needs at least one member');
  return new UnionType(members.map(toMember));
}
