import { braced, type Code, type Constants } from '@rakuish/containers/internal';
import type { BuiltParameter } from '../parameters/built-parameter';
import type { Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import type { Places } from './write-binding';
import { handOver, isOrdinary } from './write-tests';

/** As many names as the bits of a small integer can stand for. */
const MOST_NAMES = 30;

/**
 * The code for the named arguments of a routine. It takes a trailing `namedArgs` apart, into a variable for each name
 * and the mask `given` of those that are there.
 */
export class NamedCode {
  private readonly names: string[];

  /** `named` is every named parameter of the routine. */
  constructor(
    private readonly constants: Constants,
    named: readonly BuiltParameter[],
  ) {
    this.names = [...new Set(named.flatMap(({ names }) => names))];
  }

  get isNeeded(): boolean {
    return this.names.length > 0;
  }

  takeApart({ args: places, more }: Places): Code {
    const { names } = this;
    if (!this.isNeeded) return false;
    if (names.length > MOST_NAMES) return ['let given;', handOver(0)];
    const take = (name: string): Code =>
      braced(
        `if (name === ${this.constants.name('name', name)})`,
        `${this.variableOf(name)} = value;`,
        `given |= ${this.bitOf(name)};`,
        'continue;',
      );
    const eachName = braced(
      'for (const name in values)',
      'if (!Object.prototype.hasOwnProperty.call(values, name)) continue;',
      'const value = values[name];',
      braced(`if (${isOrdinary('value')})`, names.map(take)),
      handOver(0),
    );
    return [
      'let given = 0;',
      `var ${names.map((name) => this.variableOf(name)).join(', ')};`,
      'var last;',
      places.map((place, i) => `${i ? 'else ' : ''}if (count === ${i + 1}) last = ${place};`),
      !!more && `if (count > ${places.length}) last = ${more}[${more}.length - 1];`,
      braced(
        "if (typeof last === 'object' && last?.constructor === NamedArgs)",
        'count--;',
        !!more && `${more}.pop();`,
        'const { values } = last;',
        eachName,
      ),
    ];
  }

  /** Whether the call has every name that `signature` needs, and none that it does not take. */
  fits({ named }: Signature): string | false {
    const maskOf = (parameters: readonly Parameter[]): number =>
      parameters.reduce((mask, { name }) => mask | this.bitOf(name), 0);
    const needed = maskOf(named.filter(({ required }) => required));
    return this.isNeeded && `(given & ${~maskOf(named) | needed}) === ${needed}`;
  }

  isGiven(name: string): string {
    return `(given & ${this.bitOf(name)})`;
  }

  variableOf(name: string): string {
    return `named${this.names.indexOf(name)}`;
  }

  private bitOf(name: string): number {
    return 1 << this.names.indexOf(name);
  }
}
