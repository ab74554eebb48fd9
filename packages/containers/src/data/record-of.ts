import { braced } from '../code-generation';
import { isPlainData } from '../protocol/guards';
import { Associative } from '../types/built-in';
import { toType } from '../types/classes';
import type { Report } from '../types/report';
import { refuse, REFUSED } from '../types/take';
import type { Type } from '../types/type';
import { isPrimitiveType } from '../types/write-tests';
import { unless, type CheckWriter, type Written } from './check-writer';
import { DataType, takePart } from './data-type';
import { toMember } from './member';
import type { DataTypeOf, InputOf, Member, OutputOf } from './typing';

export class RecordOfType extends DataType {
  constructor(readonly entry: Type) {
    super(`recordOf(${entry.name})`, [Associative, toType(Object)], [entry]);
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    if (!isPlainData(value)) return refuse(this, value, report);
    let result = value;
    let isRefused = false;
    for (const key of Object.keys(value)) {
      const entry = value[key];
      const taken = takePart(this.entry, entry, key, report);
      isRefused ||= taken === REFUSED;
      if (isRefused && (!report || report.isFull)) break;
      if (isRefused || Object.is(taken, entry)) continue;
      // The copy has each key as its own, so that assigning to `__proto__` sets no prototype.
      if (result === value) result = { ...value };
      result[key] = taken;
    }
    return isRefused ? REFUSED : result;
  }

  override write(writer: CheckWriter, value: string, refusal: string): Written {
    const { constants } = writer;
    const [key, entry, copy] = [constants.fresh('key'), constants.fresh('entry'), constants.fresh('copy')];
    const { code, result: taken } = writer.check(this.entry, entry, refusal);
    const mayChange = taken !== entry;
    const loop = braced(
      `for (const ${key} in ${value})`,
      `if (!Object.prototype.hasOwnProperty.call(${value}, ${key})) continue;`,
      `const ${entry} = ${value}[${key}];`,
      code,
      mayChange && [
        `if (Object.is(${taken}, ${entry})) continue;`,
        `if (${copy} === ${value}) ${copy} = { ...${value} };`,
        `${copy}[${key}] = ${taken};`,
      ],
    );
    const start = unless(`${constants.name('isPlainData', isPlainData)}(${value})`, refusal);
    return { code: [start, mayChange && `let ${copy} = ${value};`, loop], result: mayChange ? copy : value };
  }

  override contains(other: DataType, isWithin: (narrow: Type, wide: Type) => boolean): boolean {
    return isRecordOf(other) && isWithin(other.entry, this.entry);
  }

  override excludes(other: Type): boolean {
    return isPrimitiveType(other);
  }

  override resembles(value: unknown): boolean {
    return isPlainData(value);
  }
}

const isRecordOf = (type: Type): type is RecordOfType => 'entry' in type;

/**
 * The type of a plain object whose values all fit, whatever its keys.
 * @example
 * [recordOf(Int).accepts({ a: 1, b: 2 }), recordOf(Int).accepts({ a: 'one' })]; // => (True False)
 */
export function recordOf<const M extends Member>(
  entry: M,
): DataTypeOf<Record<string, OutputOf<M>>, Record<string, InputOf<M>>>;
export function recordOf(entry: unknown): Type {
  return new RecordOfType(toMember(entry));
}
