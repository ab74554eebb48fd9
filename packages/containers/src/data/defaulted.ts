import { braced, type Constants } from '../code-generation';
import { isArray, isPlainObject } from '../protocol/guards';
import { Any } from '../types/built-in';
import type { Report } from '../types/report';
import { take } from '../types/take';
import type { Type } from '../types/type';
import type { CheckWriter, Written } from './check-writer';
import { DataType } from './data-type';
import { LiteralType } from './literal';
import { resembles } from './union';

/** A default for one use. Arrays and plain objects are copied, as JavaScript would have made them anew. */
export function freshCopy(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if ((!isArray(value) && !isPlainObject(value)) || Object.isFrozen(value)) return value;
  if (copies?.has(value)) return copies.get(value);
  const copy = isArray(value) ? value.slice() : { ...value };
  for (const key of Object.keys(copy)) {
    const part: unknown = Reflect.get(copy, key);
    if (typeof part !== 'object') continue;
    copies ??= new Map();
    Reflect.set(copy, key, freshCopy(part, copies.set(value, copy)));
  }
  return copy;
}

/** What stands in for `undefined`: a value, or a function that makes one. */
export interface Fallback {
  default?: unknown;
  defaultFrom?: () => unknown;
}

/** A field that may be absent, and is then its default, if it has one. */
export class DefaultedType extends DataType {
  constructor(
    readonly present: Type,
    readonly fallback: Fallback,
  ) {
    const hasDefault = fallback.default !== undefined || !!fallback.defaultFrom;
    super(`maybe(${present.name})`, [Any], [present], {
      isOpaque: !!fallback.defaultFrom || undefined,
      converts: hasDefault || undefined,
    });
  }

  override alternatives(): readonly Type[] {
    return [this.present, new LiteralType(undefined)];
  }

  protected look(given: unknown, report: Report | undefined): unknown {
    const { defaultFrom, default: fallback } = this.fallback;
    let value = given;
    if (value === undefined) value = defaultFrom ? defaultFrom() : freshCopy(fallback);
    return value === undefined ? value : take(this.present, value, report);
  }

  override write(writer: CheckWriter, given: string, refusal: string): Written {
    const { constants } = writer;
    if (!this.converts) {
      const { code } = writer.check(this.present, given, refusal);
      return { code: braced(`if (${given} !== undefined)`, code), result: given };
    }
    const value = constants.fresh('present');
    const { code, result } = writer.check(this.present, value, refusal);
    const filling = `let ${value} = ${given} === undefined ? ${writeDefault(constants, this.fallback)} : ${given};`;
    const checking = braced(`if (${value} !== undefined)`, code, result !== value && `${value} = ${result};`);
    return { code: [filling, checking], result: value };
  }

  override resembles(value: unknown): boolean {
    return resembles(this.present, value);
  }
}

/** The expression for a default. A function gets `earlier`. */
export function writeDefault(constants: Constants, fallback: Fallback, earlier: string[] = []): string {
  const { defaultFrom, default: value } = fallback;
  if (defaultFrom) return `${constants.name('defaultFrom', defaultFrom)}(${earlier.join(', ')})`;
  const name = constants.name('fallback', value);
  return typeof value === 'object' ? `${constants.name('freshCopy', freshCopy)}(${name})` : name;
}
