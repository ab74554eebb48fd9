import { decont } from '@rakuish/containers';
import {
  braced,
  brief,
  converts,
  isClosed,
  isDataType,
  isFunction,
  isOpaque,
  isType,
  kindOf,
  TYPE,
  writeDefault,
  writeHolds,
  writeIsLiteral,
  writePasses,
  type Code,
  type Constants,
} from '@rakuish/containers/internal';
import { SPECIAL } from '../arguments/arguments';
import { Refusal, type Trial } from '../parameters/binding';
import type { Settings } from '../parameters/built-parameter';
import { argumentsFor } from '../parameters/callbacks';
import { PASSES_WHERE, type Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import type { NamedCode } from './write-named';
import { fitsParameter, when, writeTake } from './write-tests';

/** The variables that hold a call's positional arguments. */
export interface Places {
  args: string[];
  /** An array of any further ones. */
  more?: string;
}

/** What a binding does with a refusal. `make` gives it for the value in `variable`. */
export type OnRefusal = (variable: string, make: (value: unknown) => Refusal | undefined) => string;

/** Whether generated code can bind it. */
export function isWritable(parameter: Parameter): boolean {
  const { kind, type, settings } = parameter;
  if (type.refinement.capture ?? settings?.unpack ?? settings?.aliases?.length) return false;
  return !parameter.rw && (kind === 'positional' || kind === 'named' || kind === 'slurpy');
}

/** Whether the precheck leaves what the body gets in a variable. */
export const isKept = ({ nominal, coerceType, positional }: Parameter): boolean =>
  positional && !coerceType && converts(nominal) && !isOpaque(nominal);

/** Whether the body gets the very value that the precheck has left. */
function isPassedOn({ type, coerceType, readonly, takesUndefined }: Parameter, isTaken: boolean): boolean {
  const isFinished = isTaken || !(isOpaque(type.nominal) || converts(type.nominal));
  return isFinished && readonly && !coerceType && !takesUndefined;
}

/** Writes what `Signature.bind` does for arguments that have passed `precheck`. */
export class BindingWriter {
  /** The body's arguments so far. */
  readonly values: string[] = [];
  private readonly trial: Trial;

  constructor(
    private readonly constants: Constants,
    private readonly named: NamedCode,
    private readonly signature: Signature,
    private readonly onRefusal: OnRefusal,
  ) {
    this.trial = { signature };
  }

  /** `kept` is the variables in which the precheck has left data, by position. */
  write({ args, more }: Places, kept: readonly (string | undefined)[]): Code {
    const { positional, parameters } = this.signature;
    return parameters.map((parameter) => {
      const place = positional.indexOf(parameter);
      const arg = kept[place] ?? args[place];
      if (arg && isPassedOn(parameter, !!kept[place])) {
        const tests = [this.test(parameter, arg), this.pass(parameter, arg, arg)];
        this.values.push(arg);
        return tests;
      }
      const value = this.constants.fresh('value');
      let code;
      if (parameter.slurpy) code = this.collect(parameter, value, args.slice(positional.length), more);
      else if (parameter.named) code = this.takeNamed(parameter, value);
      else code = this.takePositional(parameter, value, args[place], kept[place]);
      this.values.push(value);
      return [`let ${value};`, code];
    });
  }

  private takePositional(parameter: Parameter, value: string, arg: string | undefined, kept?: string): Code {
    if (!arg) return this.takeDefault(parameter, value);
    const given = [
      `${value} = ${kept ?? arg};`,
      this.accept(parameter, value, !!kept),
      this.pass(parameter, value, arg),
    ];
    if (!parameter.takesUndefined) return given;
    return [when(`${arg} === undefined`, this.takeDefault(parameter, value)), braced('else', given)];
  }

  private takeNamed(parameter: Parameter, value: string): Code {
    const arg = this.named.variableOf(parameter.name);
    const given = [
      `${value} = ${arg};`,
      this.unless(fitsParameter(this.constants, parameter, value), value, (bad) =>
        parameter.precheck(this.trial, bad, bad),
      ),
      this.accept(parameter, value),
      this.pass(parameter, value, arg),
    ];
    if (parameter.required) return given;
    return [
      when(this.named.isGiven(parameter.name), given),
      braced('else', this.takeDefault(parameter, value)),
    ];
  }

  private takeDefault(parameter: Parameter, value: string): Code {
    const { constants, trial } = this;
    const { fallback, takesUndefined, settings } = parameter;
    const make = settings?.defaultFrom;
    const isSettled =
      !make && !parameter.precheck(trial, fallback, fallback) && !(kindOf(fallback) & SPECIAL & ~TYPE);
    const made = takesUndefined
      ? writeDefault(
          constants,
          { default: fallback, defaultFrom: make },
          make && argumentsFor(make, [], this.values),
        )
      : this.writeFallback(parameter, make);
    if (isSettled && takesUndefined && fallback === undefined) return false;
    const given = constants.fresh('given');
    const accepting = isSettled
      ? [
          `${value} = ${given};`,
          isType(fallback) ? this.test(parameter, value) : this.accept(parameter, value),
        ]
      : this.acceptAnything(parameter, value, given);
    const checks = [accepting, this.pass(parameter, value, given)];
    return [
      `const ${given} = ${made};`,
      when(takesUndefined && !isSettled ? `decont(${given}) !== undefined` : 'true', checks),
    ];
  }

  private writeFallback({ fallback }: Parameter, make: Settings['defaultFrom']): string {
    if (!make) return this.constants.name('fallback', fallback);
    return `${this.constants.name('defaultFrom', make)}(${argumentsFor(make, [], this.values).join(', ')})`;
  }

  /** By the plain path, for a default that may be a container or the like. */
  private acceptAnything(parameter: Parameter, value: string, given: string): Code {
    const { trial } = this;
    const accept = (made: unknown): unknown => {
      const held = decont(made);
      return parameter.precheck(trial, made, held) ?? parameter.accept(trial, held, trial);
    };
    return [
      `${value} = ${this.constants.name('accept', accept)}(${given});`,
      this.unless(`!(${value} instanceof Refusal)`, value, (refusal) =>
        refusal instanceof Refusal ? refusal : undefined,
      ),
    ];
  }

  private collect(parameter: Parameter, value: string, args: string[], more: string | undefined): Code {
    const { constants } = this;
    const all = `[${[...args, ...(more ? [`...${more}`] : [])].join(', ')}]`;
    const gather = parameter.settings?.gather?.[1];
    if (gather)
      return [`${value} = ${constants.name('gather', gather)}(${all});`, this.pass(parameter, value, value)];
    const [index, each] = [constants.fresh('index'), constants.fresh('each')];
    const isChanged = converts(parameter.type);
    const accepting = this.accept(parameter, each);
    const loop = braced(
      `for (let ${index} = 0; ${index} < ${value}.length; ${index}++)`,
      `let ${each} = ${value}[${index}];`,
      accepting,
      isChanged && `${value}[${index}] = ${each};`,
    );
    // The call's own array serves, unless another candidate may yet need it as it was.
    const isOwn = more && !args.length && !isChanged;
    return [
      `${value} = ${isOwn ? more : all};`,
      (isChanged || parameter.isConstrained) && loop,
      this.pass(parameter, value, value),
    ];
  }

  /** What `Parameter.accept` does, to the variable `value`. */
  private accept(parameter: Parameter, value: string, isTaken = false): Code {
    const { constants } = this;
    const { nominal } = parameter.type;
    const convert = (given: unknown): unknown => parameter.converted(given);
    const isUnfinished = !isTaken && (isOpaque(nominal) || converts(nominal));
    return [
      !!parameter.coerceType &&
        when(
          isClosed(nominal) ? `!(${writeHolds(constants, nominal, value)})` : 'true',
          this.replace(parameter, value, `${constants.name('convert', convert)}(${value})`),
        ),
      isDataType(nominal) &&
        isUnfinished &&
        this.replace(parameter, value, writeTake(constants, nominal, value)),
      this.test(parameter, value),
    ];
  }

  /** Puts what `expression` gives in `value`, unless that is `REFUSED`. */
  private replace(parameter: Parameter, value: string, expression: string): Code {
    const taken = this.constants.fresh('taken');
    return [
      `const ${taken} = ${expression};`,
      this.unless(`${taken} !== REFUSED`, value, (bad) => parameter.mistyped(this.trial, bad)),
      `${value} = ${taken};`,
    ];
  }

  private test(parameter: Parameter, value: string): Code {
    const { constants, trial } = this;
    const { literal, type } = parameter;
    const expecting = (expected: string) => (bad: unknown) => parameter.refuse(trial, expected, bad);
    return [
      literal !== undefined &&
        this.unless(writeIsLiteral(constants, literal, value), value, expecting(brief(literal))),
      type.refinement.tests.map((test) =>
        this.unless(writePasses(constants, test, value), value, expecting(type.name)),
      ),
    ];
  }

  /** What `BuiltParameter.pass` does. */
  private pass(parameter: Parameter, value: string, given: string): Code {
    const { constants, trial } = this;
    const where = parameter.settings?.where;
    const earlier = isFunction(where) ? argumentsFor(where, [value], this.values).slice(1) : [];
    const copy = (original: unknown): unknown => parameter.copyOf?.(original);
    return [
      where !== undefined &&
        this.unless(writePasses(constants, where, value, earlier), value, (bad) =>
          parameter.refuse(trial, PASSES_WHERE, bad),
        ),
      parameter.copy && `${value} = ${constants.name('copy', copy)}(${value});`,
      parameter.raw && `${value} = ${given};`,
    ];
  }

  private unless(condition: string, variable: string, make: Parameters<OnRefusal>[1]): string {
    return `if (!(${condition})) ${this.onRefusal(variable, make)}`;
  }
}
