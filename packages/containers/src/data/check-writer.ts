import { braced, generate, type Code, type Constants } from '../code-generation';
import { take } from '../types/take';
import type { Type } from '../types/type';
import { constantsForTests, isClosed, writeHolds, writePasses } from '../types/write-tests';
import type { Checker, DataType } from './data-type';

/** Statements that check a value, and the variable that holds what they give. */
export interface Written {
  code: Code;
  result: string;
}

/** Past this many data types, a check calls the others, as engines do not optimise very long functions. */
const MOST_INLINE = 60;

/** Writes what `take` does, as the `if`s and loops that a person would write. */
export class CheckWriter {
  private room = MOST_INLINE;

  constructor(readonly constants: Constants) {}

  /** Checks the variable `value`. `refusal` is the statement to run if it does not fit. */
  check(type: Type, value: string, refusal: string): Written {
    const { nominal, refinement } = type;
    const { convert, definiteness, tests } = refinement;
    const mayBeSpecial = !nominal.takeData && !isClosed(nominal);
    // Only `take` sees a container or a junction through to a test.
    const isRare = convert ?? (definiteness !== undefined || (tests.length > 0 && mayBeSpecial));
    const inline = isRare ? undefined : this.checkNominal(nominal, value, refusal);
    if (!inline)
      return this.viaCall(
        `${this.constants.name('take', take)}(${this.constants.name('type', type)}, ${value})`,
        refusal,
      );
    const passes = tests.map((test) =>
      nominal.takeData
        ? `smartmatch(${inline.result}, ${this.constants.name('test', test)})`
        : writePasses(this.constants, test, inline.result),
    );
    return { code: [inline.code, passes.map((test) => unless(test, refusal))], result: inline.result };
  }

  /** A check that is made by `call`, which gives what `take` does. */
  viaCall(call: string, refusal: string): Written {
    const result = this.constants.fresh('taken');
    return { code: [`const ${result} = ${call};`, `if (${result} === REFUSED) ${refusal}`], result };
  }

  private checkNominal(nominal: Type, value: string, refusal: string): Written | undefined {
    const data: Partial<Pick<DataType, 'write' | 'isLeaf'>> & Type = nominal;
    if (!nominal.takeData)
      return { code: unless(writeHolds(this.constants, nominal, value), refusal), result: value };
    return data.isLeaf || this.room-- > 0 ? data.write?.(this, value, refusal) : undefined;
  }
}

export const unless = (condition: string, refusal: string): string => `if (!(${condition})) ${refusal}`;

export function compileCheck(type: DataType): Checker | undefined {
  const writer = new CheckWriter(constantsForTests());
  const { code, result } = writer.check(type, 'value', 'return REFUSED;');
  const check = braced('return function check(value)', 'var verdict;', code, `return ${result};`);
  return generate('check', writer.constants.byName, check);
}
