import { Any, decont, type InputOf, type Type } from '@rakuish/containers';
import {
  checkMember,
  DefaultedType,
  freshCopy,
  isDataCheck,
  REFUSED,
  take,
  toMember,
  whyRefused,
} from '@rakuish/containers/internal';
import type { Binding, Refusal, Trial } from './binding';
import {
  settingsFrom,
  type ComputedDefaultOptions,
  type DefaultOptions,
  type ParameterOptions,
  type Spec,
} from './builders';
import { BuiltParameter, malformed, type Settings } from './built-parameter';
import { argumentsFor } from './callbacks';
import type { Parameter } from './parameter';
import type { Given, Literal, ValueOf } from './typing';

/** JavaScript's optional parameter: `undefined` is as good as no argument. */
export class MaybeParameter extends BuiltParameter {
  constructor(type: Type | Literal, settings: Settings) {
    super('positional', type, settings);
    if (settings.is ?? settings.unpack) throw malformed('InvalidTrait', 'maybe takes neither is nor unpack');
    const { default: fallback } = settings;
    if (
      fallback !== undefined &&
      isDataCheck(this.type, fallback) &&
      take(this.type, freshCopy(fallback)) === REFUSED
    )
      throw malformed('Default::TypeCheck', `the default does not fit: ${whyRefused(this.type, fallback)}`);
  }

  static override get '@rakuish/portable'(): string {
    return 'MaybeParameter';
  }

  override get takesUndefined(): boolean {
    return true;
  }

  override get fallback(): unknown {
    return this.settings.default;
  }

  override precheck(trial: Trial, given: unknown, value: unknown): Refusal | undefined {
    return value === undefined ? undefined : super.precheck(trial, given, value);
  }

  override bind(binding: Binding): Refusal | undefined {
    const given = binding.taken < binding.values.length ? binding.values[binding.taken++] : undefined;
    if (given !== undefined) return this.acceptGiven(binding, given, given);
    const { defaultFrom } = this.settings;
    const made = defaultFrom
      ? defaultFrom(...argumentsFor(defaultFrom, [], binding.bound))
      : freshCopy(this.fallback);
    const value = decont(made);
    if (value !== undefined)
      return this.precheck(binding, made, value) ?? this.acceptGiven(binding, made, value);
    binding.bound.push(undefined);
    return undefined;
  }

  /** What it is as a field of a shape. */
  asField(): Type {
    const { literal, type, settings } = this;
    const present = literal === undefined ? checkMember(type) : toMember(literal);
    const tested = settings.where === undefined ? present : present.where(settings.where);
    return new DefaultedType(tested, { default: settings.default, defaultFrom: settings.defaultFrom });
  }
}

/** Options of `maybe`. */
export interface MaybeOptions<T = unknown> {
  /** Shown in errors and by `raku`. */
  name?: string;
  /** Must hold for the value, unless that is `undefined`. */
  where?: ParameterOptions<T>['where'];
}

/** What `maybe` makes: a parameter, or a field of a shape, that gives a `T` for an `Input` or for nothing. */
export type Maybe<T, Input = T, Argument = Input> = Parameter<{
  role: 'optional';
  body: [T];
  given: Argument | undefined;
  named: unknown;
}> & { readonly '~field': { output: T; input: Input | undefined } };

/**
 * JavaScript's optional parameter. For an argument that is left out or `undefined`, the body gets the default, or else
 * `undefined`. It is also an optional field of a `shape`. A default is checked as an argument would be, and one that is
 * an array or a plain object is copied for each call.
 * @example
 * const remove = sub([Str, maybe(Bool)], (file, force) => (force ? `${file} deleted` : `${file} kept`));
 * [remove('a'), remove('b', true)]; // => (a kept b deleted)
 * shape({ port: maybe(UInt, { default: 80 }) }).parse({}).port; // => 80
 */
export function maybe<const K extends Spec>(
  type: K,
  options: MaybeOptions<ValueOf<K>> &
    (DefaultOptions<NoInfer<InputOf<K>>> | ComputedDefaultOptions<NoInfer<InputOf<K>>>),
): NoInfer<Maybe<ValueOf<K>, InputOf<K>, Given<K>>>;
export function maybe<const K extends Spec = Type>(
  type?: K,
  options?: MaybeOptions<ValueOf<K>> & Partial<DefaultOptions<NoInfer<InputOf<K>> | undefined>>,
): NoInfer<Maybe<ValueOf<K> | undefined, InputOf<K>, Given<K>>>;
export function maybe(type: Type | Literal = Any, options?: object): Parameter {
  return new MaybeParameter(type, settingsFrom(options));
}
