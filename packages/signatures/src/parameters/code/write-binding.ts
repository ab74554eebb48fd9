import { typeOf } from '@rakuish/containers';
import {
  brief,
  converts,
  isClosed,
  isDataType,
  isOpaque,
  writeHolds,
  writeIsLiteral,
  writePasses,
  type Code,
  type Constants,
} from '@rakuish/containers/internal';
import type { Refusal, Trial } from '../binding';
import type { Parameter } from '../parameter';
import { isPassedOn } from '../passed-on';
import type { Signature } from '../signature';
import type { NamedCode } from './write-named';
import { when, writeTake, type OnRefusal, type Places } from './write-tests';

/** Whether the precheck leaves what the body gets in a variable. */
export const isKept = ({ nominal, coerceType, positional }: Parameter): boolean =>
  positional && !coerceType && converts(nominal) && !isOpaque(nominal);

function hasTypeOf(first: unknown, value: unknown): boolean {
  if (typeof first === 'string') return typeof value === 'string';
  if (typeof first === 'number')
    return Number.isInteger(first) ? Number.isInteger(value) : typeof value === 'number';
  return typeOf(first).admits(value);
}

export interface Surroundings {
  constants: Constants;
  /** Missing if no parameter of the routine is from a builder. */
  named: NamedCode | undefined;
  onRefusal: OnRefusal;
  /** Assigns a `dispatcher()` parameter's value to `variable`. */
  writeDispatcher: (variable: string) => Code;
  /** Whether no body follows, as for a proto. */
  isOnlyCheck: boolean;
}

/** Writes what `Signature.bind` does for arguments that have passed `precheck`, if its parameters are bare types and literals. */
export class BindingWriter {
  protected readonly constants: Constants;
  protected readonly trial: Trial;
  /** By type capture, the variable for its first value, which is `REFUSED` until there is one. */
  private readonly captured = new Map<unknown, string>();

  /** `values` is the body's arguments so far. */
  constructor(
    protected readonly signature: Signature,
    protected readonly around: Surroundings,
    readonly values: string[] = [],
  ) {
    this.constants = around.constants;
    this.trial = { signature };
  }

  /** `kept` is the variables in which the precheck has left data, by position. */
  write(places: Places, kept: readonly (string | undefined)[] = []): Code {
    const { positional, parameters } = this.signature;
    const code = parameters.map((parameter) =>
      this.bind(parameter, places, kept[positional.indexOf(parameter)]),
    );
    return [[...this.captured.values()].map((variable) => `let ${variable} = REFUSED;`), code];
  }

  protected bind(parameter: Parameter, places: Places, kept: string | undefined): Code {
    const given = places.args[this.signature.positional.indexOf(parameter)];
    const arg = kept ?? given;
    if (arg && isPassedOn(parameter, !!kept)) {
      const tests = [this.test(parameter, arg), this.pass(parameter, arg, arg)];
      this.values.push(arg);
      return tests;
    }
    const value = this.constants.fresh('value');
    const code = this.take(parameter, value, given, kept, places);
    this.values.push(value);
    return [`let ${value};`, code];
  }

  /** Puts what the body gets in the variable `value`. A bare parameter always has its `arg`. */
  protected take(
    parameter: Parameter,
    value: string,
    arg: string | undefined,
    kept: string | undefined,
    _places: Places,
  ): Code {
    return [
      `${value} = ${kept ?? arg};`,
      this.accept(parameter, value, !!kept),
      this.pass(parameter, value, `${arg}`),
    ];
  }

  /** What a parameter's options do to a value that it has accepted. */
  protected pass(_parameter: Parameter, _value: string, _given: string): Code {
    return false;
  }

  /** What `Parameter.accept` does, to the variable `value`. */
  protected accept(parameter: Parameter, value: string, isTaken = false): Code {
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

  protected test(parameter: Parameter, value: string): Code {
    const { constants, trial } = this;
    const { literal, type } = parameter;
    const expecting = (expected: string) => (bad: unknown) => parameter.refuse(trial, expected, bad);
    return [
      literal !== undefined &&
        this.unless(writeIsLiteral(constants, literal, value), value, expecting(brief(literal))),
      type.refinement.tests.map((test) =>
        this.unless(writePasses(constants, test, value), value, expecting(type.name)),
      ),
      !!type.refinement.capture && this.capture(parameter, value),
    ];
  }

  /** What `TypeCapture.mismatch` does. */
  private capture(parameter: Parameter, value: string): Code {
    const { constants, captured } = this;
    const { capture } = parameter.type.refinement;
    const variable = captured.get(capture) ?? constants.fresh('captured');
    captured.set(capture, variable);
    const refuse = (both: unknown): Refusal => {
      // It is the array that is written below.
      const [first, bad] = both as unknown[];
      return parameter.uncaptured(this.trial, typeOf(first), bad);
    };
    return [
      `if (${variable} === REFUSED) ${variable} = ${value};`,
      `else ${this.unless(`${constants.name('hasTypeOf', hasTypeOf)}(${variable}, ${value})`, `[${variable}, ${value}]`, refuse)}`,
    ];
  }

  protected unless(condition: string, variable: string, make: Parameters<OnRefusal>[1]): string {
    return `if (!(${condition})) ${this.around.onRefusal(variable, make)}`;
  }
}
