import { decont, typeOf } from '@rakuish/containers';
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
import { NO_NAMES, SPECIAL } from '../arguments/arguments';
import { Capture } from '../arguments/capture';
import type { Refusal, Trial } from '../parameters/binding';
import type { Settings } from '../parameters/built-parameter';
import { argumentsFor } from '../parameters/callbacks';
import { PASSES_WHERE, type Parameter } from '../parameters/parameter';
import type { Signature } from '../parameters/signature';
import { isPassedOn } from './layer';
import type { NamedCode } from './write-named';
import { writeParts, type Parted } from './write-parts';
import { fitsParameter, unlessRefusal, when, writeTake, type OnRefusal, type Places } from './write-tests';

/** Whether generated code can bind it. */
export function isWritable(parameter: Parameter): boolean {
  const { type, settings, subSignature, optional, rw } = parameter;
  const hasCapture = ({ type: inner, subSignature: deeper }: Parameter): boolean =>
    !!inner.refinement.capture || !!deeper?.parameters.some(hasCapture);
  const isPartWritable = (part: Parameter): boolean => part.kind !== 'dispatcher' && !hasCapture(part);
  // The parts are taken from the argument as it was accepted, which a trait keeps from the body.
  if (subSignature && settings?.is) return false;
  if (subSignature && !subSignature.parameters.every(isPartWritable)) return false;
  return !rw && !settings?.aliases?.length && !(optional && type.refinement.capture);
}

/** Whether the precheck leaves what the body gets in a variable. */
export const isKept = ({ nominal, coerceType, positional }: Parameter): boolean =>
  positional && !coerceType && converts(nominal) && !isOpaque(nominal);

function hasTypeOf(first: unknown, value: unknown): boolean {
  if (typeof first === 'string') return typeof value === 'string';
  if (typeof first === 'number')
    return Number.isInteger(first) ? Number.isInteger(value) : typeof value === 'number';
  return typeOf(first).admits(value);
}

const arrayOf = ({ args, more }: Places): string =>
  `[${[...args, ...(more ? [`...${more}`] : [])].join(', ')}]`;

export interface Surroundings {
  constants: Constants;
  named: NamedCode;
  onRefusal: OnRefusal;
  /** Assigns a `dispatcher()` parameter's value to `variable`. */
  writeDispatcher: (variable: string) => Code;
  /** Whether no body follows, as for a proto. */
  isOnlyCheck: boolean;
}

/** Writes what `Signature.bind` does for arguments that have passed `precheck`. */
export class BindingWriter {
  private readonly constants: Constants;
  private readonly named: NamedCode;
  private readonly trial: Trial;
  /** By type capture, the variable for its first value, which is `REFUSED` until there is one. */
  private readonly captured = new Map<unknown, string>();

  /** `values` is the body's arguments so far. */
  constructor(
    private readonly signature: Signature,
    private readonly around: Surroundings,
    readonly values: string[] = [],
  ) {
    this.constants = around.constants;
    this.named = around.named;
    this.trial = { signature };
  }

  /** `kept` is the variables in which the precheck has left data, by position. */
  write(places: Places, kept: readonly (string | undefined)[] = []): Code {
    const { positional, parameters } = this.signature;
    const last = parameters.at(-1);
    const isUnused = this.around.isOnlyCheck && !!last?.capture && !last.isConstrained && !last.subSignature;
    const code = parameters.slice(0, isUnused ? -1 : undefined).map((parameter) => {
      const own = this.bind(parameter, places, kept[positional.indexOf(parameter)]);
      return [own, parameter.subSignature ? this.unpack(parameter, parameter.subSignature) : false];
    });
    return [[...this.captured.values()].map((variable) => `let ${variable} = REFUSED;`), code];
  }

  private bind(parameter: Parameter, { args, more }: Places, kept: string | undefined): Code {
    const { positional } = this.signature;
    const given = args[positional.indexOf(parameter)];
    const arg = kept ?? given;
    if (arg && isPassedOn(parameter, !!kept)) {
      const tests = [this.test(parameter, arg), this.pass(parameter, arg, arg)];
      this.values.push(arg);
      return tests;
    }
    const value = this.constants.fresh('value');
    const code = parameter.positional
      ? this.takePositional(parameter, value, given, kept)
      : this.takeOther(parameter, value, { args: args.slice(positional.length), more });
    this.values.push(value);
    return [`let ${value};`, code];
  }

  /** `left` is the arguments that no positional parameter takes. */
  private takeOther(parameter: Parameter, value: string, left: Places): Code {
    const { constants, named, signature } = this;
    const passing = (made: string): Code => [`${value} = ${made};`, this.pass(parameter, value, value)];
    switch (parameter.kind) {
      case 'dispatcher':
        return this.around.writeDispatcher(value);
      case 'named':
        return this.takeNamed(parameter, value);
      case 'slurpyNamed':
        return passing(named.others(signature));
      case 'capture': {
        const others = `new Map(Object.entries(${named.others(signature)}))`;
        const names = `${named.hasOthers(signature)} ? ${others} : ${constants.name('none', NO_NAMES)}`;
        return passing(
          `new ${constants.name('Capture', Capture)}({ positional: ${arrayOf(left)}, named: ${names} })`,
        );
      }
      default:
        return this.collect(parameter, value, left);
    }
  }

  private unpack(parameter: Parameter, parts: Signature): Code {
    const { constants, trial, around } = this;
    const earlier = [...this.values];
    const bindParts: Parted['bindParts'] = (places, named, onRefusal) => {
      const inner = new BindingWriter(parts, { ...around, named, onRefusal, isOnlyCheck: false }, [
        ...earlier,
      ]);
      return [inner.write(places), inner.values];
    };
    const [code, outputs] = writeParts(parts, {
      constants,
      parameter,
      trial,
      earlier,
      onRefusal: around.onRefusal,
      bindParts: parts.parameters.every(isWritable) ? bindParts : undefined,
    });
    this.values.push(...outputs);
    return code;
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
      unlessRefusal(value, this.around.onRefusal),
    ];
  }

  private collect(parameter: Parameter, value: string, left: Places): Code {
    const { constants } = this;
    const { args, more } = left;
    const all = arrayOf(left);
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
      (isChanged || parameter.isConstrained || parameter.needsTrial) && loop,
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
    return `if (!(${condition})) ${this.around.onRefusal(variable, make)}`;
  }
}
