import { sketch } from '../protocol/brief';
import { typeOf } from '../types/classes';
import type { Report } from '../types/report';
import { refuse } from '../types/take';
import type { Type } from '../types/type';
import { writeIsLiteral } from '../types/write-tests';
import { unless, type CheckWriter, type Written } from './check-writer';
import { DataType } from './data-type';
import { isOpaque } from './guards';

/** The type of one value: a string, a number, `null` and so on. Unlike smartmatching, it takes no `'1'` for `1`. */
export class LiteralType extends DataType {
  constructor(readonly literal: unknown) {
    super(literal === undefined ? 'undefined' : sketch(literal), [typeOf(literal)], []);
  }

  override get isLeaf(): boolean {
    return true;
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    const { literal } = this;
    return value === literal || Object.is(value, literal) ? value : refuse(this, value, report);
  }

  override write({ constants }: CheckWriter, value: string, refusal: string): Written {
    return { code: unless(writeIsLiteral(constants, this.literal, value), refusal), result: value };
  }

  override excludes(other: Type): boolean {
    return !isOpaque(other) && !other.holds(this.literal);
  }
}
