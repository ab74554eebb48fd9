import { Any, type Type } from '@rakuish/containers';
import { Refusal, type Binding } from './binding';
import { settingsFrom, type Built, type ParameterOptions, type Spec, type Specs } from './builders';
import { BuiltParameter, malformed, type Settings } from './built-parameter';
import type { Parameter } from './parameter';
import type { Given, ValueOf } from './typing';

/** JavaScript's rest parameter. Its type is that of each argument. */
export class RestParameter extends BuiltParameter {
  constructor(type: unknown, settings: Settings) {
    super('slurpy', type, settings);
    if (settings.is) throw malformed('InvalidTrait', 'rest takes no is');
  }

  static override get '@rakuish/portable'(): string {
    return 'RestParameter';
  }

  override bind(binding: Binding): Refusal | undefined {
    const accepted = [];
    for (const given of binding.values.slice(binding.taken)) {
      const value = this.accept(binding, given, binding.bound);
      if (value instanceof Refusal) return value;
      accepted.push(value);
    }
    return this.pass(binding, accepted, accepted);
  }

  protected override spell(): string {
    return `...${this.name}`;
  }
}

/**
 * JavaScript's rest parameter: a native array of the remaining positional arguments, each of which must be of `type`.
 * Unlike `slurpy`, it flattens nothing.
 * @example
 * const longest = sub([rest(Str)], (words) => Math.max(...words.map((word) => word.length)));
 * longest('a', 'abc'); // => 3
 */
export function rest<const K extends Spec = Type, const Parts extends Specs = []>(
  type?: K,
  options?: ParameterOptions<ValueOf<K>[], Parts>,
): NoInfer<Built<'each', ValueOf<K>[], Parts, Given<K>>>;
export function rest(type: unknown = Any, options?: object): Parameter {
  return new RestParameter(type, settingsFrom(options));
}
