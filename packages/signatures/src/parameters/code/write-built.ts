// The code for all that the builders add to a parameter. They bring it with them, so a bundle without them has none of it.
import { decont } from '@rakuish/containers';
import {
  braced,
  converts,
  isFunction,
  isType,
  kindOf,
  TYPE,
  writeDefault,
  writePasses,
  type Code,
} from '@rakuish/containers/internal';
import { NO_NAMES, SPECIAL } from '../../arguments/arguments';
import { Capture } from '../../arguments/capture';
import type { Settings } from '../built-parameter';
import { argumentsFor } from '../callbacks';
import { PASSES_WHERE, type Parameter } from '../parameter';
import type { Signature } from '../signature';
import { BindingWriter } from './write-binding';
import { NamedCode } from './write-named';
import { writeParts, type Parted } from './write-parts';
import { fitsParameter, unlessRefusal, when, type Places } from './write-tests';

/** Whether generated code can bind it. */
function isWritable(parameter: Parameter): boolean {
  const { type, settings, subSignature, optional, rw } = parameter;
  const hasCapture = ({ type: inner, subSignature: deeper }: Parameter): boolean =>
    !!inner.refinement.capture || !!deeper?.parameters.some(hasCapture);
  const isPartWritable = (part: Parameter): boolean => part.kind !== 'dispatcher' && !hasCapture(part);
  // The parts are taken from the argument as it was accepted, which a trait keeps from the body.
  if (subSignature && settings?.is) return false;
  if (subSignature && !subSignature.parameters.every(isPartWritable)) return false;
  return !rw && !settings?.aliases?.length && !(optional && type.refinement.capture);
}

const arrayOf = ({ args, more }: Places): string =>
  `[${[...args, ...(more ? [`...${more}`] : [])].join(', ')}]`;

class BuiltBindingWriter extends BindingWriter {
  private readonly named = this.around.named ?? new NamedCode(this.constants, []);

  protected override bind(parameter: Parameter, places: Places, kept: string | undefined): Code {
    const { capture, isConstrained, subSignature } = parameter;
    const isLast = parameter === this.signature.parameters.at(-1);
    if (this.around.isOnlyCheck && isLast && capture && !isConstrained && !subSignature) return false;
    return [super.bind(parameter, places, kept), !!subSignature && this.unpack(parameter, subSignature)];
  }

  protected override take(
    parameter: Parameter,
    value: string,
    arg: string | undefined,
    kept: string | undefined,
    places: Places,
  ): Code {
    if (!parameter.positional)
      return this.takeOther(parameter, value, {
        ...places,
        args: places.args.slice(this.signature.positional.length),
      });
    if (!arg) return this.takeDefault(parameter, value);
    const given = super.take(parameter, value, arg, kept, places);
    if (!parameter.takesUndefined) return given;
    return [when(`${arg} === undefined`, this.takeDefault(parameter, value)), braced('else', given)];
  }

  /** What `BuiltParameter.pass` does. */
  protected override pass(parameter: Parameter, value: string, given: string): Code {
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
      const inner = new BuiltBindingWriter(parts, { ...around, named, onRefusal, isOnlyCheck: false }, [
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
}

/** What a dispatch needs to write the code of a built parameter. */
export const BUILT_CODE = { base: BindingWriter, isWritable, NamedCode, BindingWriter: BuiltBindingWriter };

export type BuiltCode = typeof BUILT_CODE;
