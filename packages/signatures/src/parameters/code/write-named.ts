import { braced, type Code, type Constants } from '@rakuish/containers/internal';
import type { Parameter } from '../parameter';
import type { Signature } from '../signature';
import { handOver, isOrdinary, type Places } from './write-tests';

/** As many names as the bits of a small integer can stand for, beside the bit for any other name. */
const MOST_NAMES = 29;
const OTHER_NAME = 1 << MOST_NAMES;

/** The fields of `values` that are not among `names`, as `slurpyNamed()` gives them. */
function without(values: Record<string, unknown> | undefined, names: string[]): Record<string, unknown> {
  const others: Record<string, unknown> = { __proto__: null };
  for (const name in values)
    if (Object.hasOwn(values, name) && !names.includes(name)) others[name] = values[name];
  return others;
}

/**
 * The code for the named arguments of some signatures. It takes an object apart, into a variable for each name and
 * a mask of those that are there.
 */
export class NamedCode {
  readonly isNeeded: boolean;
  private readonly names: string[];
  private readonly mask: string;
  /** The variable for the object itself. */
  private readonly values: string;

  constructor(
    private readonly constants: Constants,
    signatures: readonly Signature[],
  ) {
    this.names = [...new Set(signatures.flatMap(({ named }) => named.flatMap(({ names }) => names)))];
    this.isNeeded = this.names.length > 0 || signatures.some(({ takesAnyName }) => takesAnyName);
    this.mask = constants.fresh('given');
    this.values = constants.fresh('named');
  }

  declare(): Code {
    return [
      `let ${this.mask} = 0;`,
      `var ${[this.values, ...this.names.map((name) => this.variableOf(name))].join(', ')};`,
    ];
  }

  /** Reads the fields of `object`. For a special value, or too many names, it runs `leave`. */
  read(object: string, leave: Code): Code {
    const { names, mask, values } = this;
    if (names.length > MOST_NAMES) return leave;
    const take = (name: string): Code =>
      braced(
        `if (name === ${this.constants.name('name', name)})`,
        `${this.variableOf(name)} = value;`,
        `${mask} |= ${this.bitOf(name)};`,
        'continue;',
      );
    return [
      `${values} = ${object};`,
      braced(
        `for (const name in ${values})`,
        `if (!Object.prototype.hasOwnProperty.call(${values}, name)) continue;`,
        `const value = ${values}[name];`,
        braced(`if (!(${isOrdinary('value')}))`, leave),
        names.map(take),
        `${mask} |= ${OTHER_NAME};`,
      ),
    ];
  }

  /** Reads a call's trailing `namedArgs`, and leaves it out of `count`. */
  takeApart({ args: places, more }: Places): Code {
    if (!this.isNeeded) return false;
    return [
      this.declare(),
      'var last;',
      places.map((place, i) => `${i ? 'else ' : ''}if (count === ${i + 1}) last = ${place};`),
      !!more && `if (count > ${places.length}) last = ${more}[${more}.length - 1];`,
      braced(
        "if (typeof last === 'object' && last?.constructor === NamedArgs)",
        'count--;',
        !!more && `${more}.pop();`,
        this.read('last.values', handOver(0)),
      ),
    ];
  }

  /** Whether the call has every name that `signature` needs, and none that it does not take. */
  fits({ named, takesAnyName }: Signature): string | false {
    const needed = this.maskOf(named.filter(({ required }) => required));
    const unknown = takesAnyName ? 0 : ~this.maskOf(named);
    return this.isNeeded && (unknown | needed) !== 0 && `(${this.mask} & ${unknown | needed}) === ${needed}`;
  }

  isGiven(name: string): string {
    return `(${this.mask} & ${this.bitOf(name)})`;
  }

  /** Whether the call has a name for which `signature` has no parameter of its own. */
  hasOthers({ named }: Signature): string {
    return `(${this.mask} & ${~this.maskOf(named)})`;
  }

  /** The expression for an object of those. */
  others({ named }: Signature): string {
    const names = this.constants.name(
      'names',
      named.map(({ name }) => name),
    );
    return `${this.constants.name('without', without)}(${this.values}, ${names})`;
  }

  variableOf(name: string): string {
    return `${this.values}_${this.names.indexOf(name)}`;
  }

  private maskOf(parameters: readonly Parameter[]): number {
    return parameters.reduce((mask, { name }) => mask | this.bitOf(name), 0);
  }

  private bitOf(name: string): number {
    return 1 << this.names.indexOf(name);
  }
}
