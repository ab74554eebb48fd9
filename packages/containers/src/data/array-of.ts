import { braced } from '../code-generation';
import { cannotLazy } from '../protocol/errors';
import { isArray, isListLike, isListy } from '../protocol/guards';
import { toType } from '../types/classes';
import type { Report } from '../types/report';
import { refuse, REFUSED } from '../types/take';
import type { Type } from '../types/type';
import { isPrimitiveType } from '../types/write-tests';
import type { CheckWriter, Written } from './check-writer';
import { DataType, takePart } from './data-type';
import { toMember } from './member';
import type { DataTypeOf, InputOf, Member, OutputOf } from './typing';

/** One of this library's lists as a native array; `undefined` for anything else. A Seq can be read again after it. */
function arrayOfList(value: unknown): unknown[] | undefined {
  if (!isListLike(value) || !isListy(value)) return undefined;
  if (value.isLazy()) throw cannotLazy('check the elements of');
  return (value.cache?.() ?? value).toArray();
}

export class ArrayOfType extends DataType {
  constructor(readonly element: Type) {
    super(`arrayOf(${element.name})`, [toType(Array)], [element], { converts: true });
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    const elements = isArray(value) ? value : arrayOfList(value);
    if (!elements) return refuse(this, value, report);
    let result = elements;
    let isRefused = false;
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      const taken = takePart(this.element, element, i, report);
      isRefused ||= taken === REFUSED;
      if (isRefused && (!report || report.isFull)) break;
      if (isRefused || Object.is(taken, element)) continue;
      if (result === elements) result = elements.slice();
      result[i] = taken;
    }
    return isRefused ? REFUSED : result;
  }

  override write(writer: CheckWriter, value: string, refusal: string): Written {
    const { constants } = writer;
    const [elements, index] = [constants.fresh('elements'), constants.fresh('index')];
    const [element, copy] = [constants.fresh('element'), constants.fresh('copy')];
    const { code, result: taken } = writer.check(this.element, element, refusal);
    const mayChange = taken !== element;
    const loop = braced(
      `for (let ${index} = 0; ${index} < ${elements}.length; ${index}++)`,
      `const ${element} = ${elements}[${index}];`,
      code,
      mayChange && [
        `if (Object.is(${taken}, ${element})) continue;`,
        `if (${copy} === ${elements}) ${copy} = ${elements}.slice();`,
        `${copy}[${index}] = ${taken};`,
      ],
    );
    const start = [
      `const ${elements} = Array.isArray(${value}) ? ${value} : ${constants.name('arrayOfList', arrayOfList)}(${value});`,
      `if (${elements} === undefined) ${refusal}`,
      mayChange && `let ${copy} = ${elements};`,
    ];
    return { code: [start, loop], result: mayChange ? copy : elements };
  }

  override contains(other: DataType, isWithin: (narrow: Type, wide: Type) => boolean): boolean {
    return isArrayOf(other) && isWithin(other.element, this.element);
  }

  override excludes(other: Type): boolean {
    return isPrimitiveType(other);
  }

  override resembles(value: unknown): boolean {
    return isListy(value);
  }
}

const isArrayOf = (type: Type): type is ArrayOfType => 'element' in type;

/**
 * The type of a native array, or a list, whose elements all fit. A body or a variable gets a native array either way.
 * @example
 * const total = sub([arrayOf(Int)], (numbers) => numbers.reduce((a, b) => a + b, 0));
 * [total([1, 2]), total(range(1, 4))]; // => (3 10)
 */
export function arrayOf<const M extends Member>(element: M): DataTypeOf<OutputOf<M>[], InputOf<M>[]>;
export function arrayOf(element: unknown): Type {
  return new ArrayOfType(toMember(element));
}
