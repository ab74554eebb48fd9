import { decont, definite, isAssignable, RakuError, Scalar, smartmatch, so } from '@rakuish/containers';
import { brief, HASH, kindOf, TYPE } from '@rakuish/containers/internal';
import { NamedArgs, type Arguments } from '../arguments/arguments';
import { Capture, recordOf } from '../arguments/capture';
import { unpack } from '../arguments/unpack';
import { SPECIAL, type Writer } from '../dispatch/writer';
import { Refusal, type Binding, type Trial } from './binding';
import { cached, Parameter, type ParameterKind } from './parameter';
import type { Signature } from './signature';

/** The options of every builder, as the run time sees them. */
export interface Settings {
  name?: string;
  where?: unknown;
  default?: unknown;
  defaultFrom?: (...earlier: unknown[]) => unknown;
  required?: boolean;
  aliases?: readonly string[];
  is?: string;
  unpack?: Signature;
  /** The sign that a slurpy prints with, and how it turns its arguments into one value. */
  gather?: [sign: string, collect: (values: unknown[]) => unknown];
}

/** As many names as the bits of a small integer can stand for. */
const MOST_NAMES = 30;

export function malformed(code: string, problem: string): RakuError {
  return new RakuError(`X::Parameter::${code}`, `Malformed signature: ${problem}`);
}

/** The named arguments that no named parameter takes. Of two aliases given together, one is left over. */
function leftOver({ signature, args }: Trial): Arguments['named'] {
  const rest = new Map(args.named);
  for (const { names } of signature.named) names.some((name) => rest.delete(name));
  return rest;
}

/** A parameter with options, or of any kind but required and positional. */
export class BuiltParameter extends Parameter {
  /** The names that a call may give it under. */
  readonly names: string[];

  constructor(
    kind: ParameterKind,
    spec: unknown,
    readonly settings: Settings,
  ) {
    super(spec, kind, settings.name, !!settings.required);
    const { is, where, defaultFrom, aliases = [], unpack: parts } = settings;
    const { type, required, fallback } = this;
    const isSingle = kind === 'positional' || kind === 'named';
    if (is && !/^(rw|copy|raw)$/.test(is))
      throw malformed('InvalidTrait', `is must be rw, copy or raw, but got ${brief(is)}`);
    if (is === 'rw' && kind === 'positional' && !required)
      throw malformed('InvalidTrait', 'an optional parameter cannot be rw');
    if (('default' in settings || defaultFrom) && (required || !isSingle))
      throw malformed('Default', 'only an optional parameter can have a default');
    if (fallback !== undefined && !this.nominal.admits(fallback))
      throw malformed('Default::TypeCheck', `the default ${brief(fallback)} is not of type ${type.name}`);
    this.names = kind === 'named' ? [this.name, ...aliases] : [];
    this.isRw = is === 'rw';
    this.isConstrained ||= where !== undefined;
    this.needsTrial = kind === 'named' || !!parts;
    const needsNoCheck =
      required ||
      (type.refinement.definiteness === undefined &&
        type.admits(fallback) &&
        !(kindOf(fallback) & SPECIAL & ~TYPE));
    this.isSimple &&= isSingle && needsNoCheck && !(is ?? parts ?? defaultFrom ?? aliases.length);
  }

  static override get '@rakuish/portable'(): string {
    return 'BuiltParameter';
  }

  private get fallback(): unknown {
    return 'default' in this.settings ? this.settings.default : this.type.nominal;
  }

  override toString(): string {
    const { is, unpack: parts, where } = this.settings;
    return [
      super.toString(),
      is && `is ${is}`,
      parts?.toString(),
      where !== undefined && 'where { ... }',
      this.spellDefault(),
    ]
      .filter(Boolean)
      .join(' ');
  }

  override checkPlace(parameters: readonly Parameter[]): void {
    const { kind } = this;
    const takesRest = kind === 'slurpy' || kind === 'capture';
    for (const later of parameters.slice(parameters.indexOf(this) + 1)) {
      const isMisplaced = takesRest
        ? /^(positional|slurpy|capture)$/.test(later.kind)
        : kind === 'positional' && !this.required && later.kind === kind && later.required;
      if (isMisplaced)
        throw malformed(
          'WrongOrder',
          `${later.toString()} cannot follow ${this.toString()}; order them required, optional, slurpy`,
        );
      const clashes =
        (later as Partial<BuiltParameter>).names?.some((name) => this.names.includes(name)) ||
        (kind === 'slurpyNamed' && later.kind === kind);
      if (clashes)
        throw malformed(
          'NameClash',
          `${this.toString()} and ${later.toString()} take the same named argument`,
        );
    }
  }

  /** For a named parameter: checks the call's names against all of the signature's. */
  checkNames(binding: Trial): [missing: Refusal | undefined, extra: Arguments['named']] {
    const missing = binding.signature.named.find(
      ({ required, names }) => required && !names.some((name) => binding.args.named.has(name)),
    );
    return [missing && new Refusal(() => `it needs namedArgs({ ${missing.name}: … })`), leftOver(binding)];
  }

  override precheck(binding: Trial, given: unknown, value: unknown): Refusal | undefined {
    const refusal = super.precheck(binding, given, value);
    return (
      refusal ??
      (this.isRw && !isAssignable(given)
        ? this.refuse(binding, 'a container such as scalar()', value, 'X::Parameter::RW')
        : undefined)
    );
  }

  override bind(binding: Binding): Refusal | undefined {
    const { args, values, bound } = binding;
    if (this.kind === 'dispatcher') return void bound.push(binding.dispatcher?.());
    if (this.kind === 'positional' && binding.taken < values.length)
      return this.acceptGiven(binding, args.positional[binding.taken], values[binding.taken++]);
    const given = this.find(binding);
    const value = decont(given);
    return this.precheck(binding, given, value) ?? this.acceptGiven(binding, given, value);
  }

  override write(writer: Writer, x: string | undefined): void {
    const fallback = writer.constant(this.fallback);
    if (this.kind === 'named') {
      const i = writer.names.indexOf(this.name);
      writer.tests.push(`(!(m&${1 << i})||${writer.nominalTest(this, `v${i}`)})`);
      x = `(m&${1 << i}?v${i}:${fallback})`;
    }
    super.write(writer, (x ??= fallback));
    if (this.settings.where !== undefined)
      writer.match(this.settings.where, [x, ...writer.values.slice(0, -1)]);
  }

  /**
   * For a named parameter: writes the code that takes a trailing `namedArgs` apart, into `v0`, `v1`… and a mask `m`
   * of those that are there. `named` is every named parameter of the routine, and `places` holds the arguments.
   */
  writeNames(writer: Writer, named: readonly BuiltParameter[], places: string[]): string {
    const names = (writer.names = [...new Set(named.flatMap((parameter) => parameter.names))]);
    const bits = (some: readonly Parameter[]): number =>
      some.reduce((mask, { name }) => mask | (1 << names.indexOf(name)), 0);
    writer.namesTest = ({ named: own }) => {
      const required = bits(own.filter((parameter) => parameter.required));
      return `(m&${~bits(own) | required})===${required}`;
    };
    const plain = writer.handOver(0);
    if (names.length > MOST_NAMES) return `let m;${plain}`;
    return (
      `let m=0,${names.map((_, i) => `v${i}`).join()};const last=${places.map((x, i) => `n===${i + 1}?${x}:`).join('')}0;` +
      `if(last instanceof ${writer.constant(NamedArgs)}){n--;const o=last.values;for(const k in o)if(Object.prototype.hasOwnProperty.call(o,k)){` +
      `const v=o[k];if(!${writer.ordinary('v')})${plain}${names.map((name, i) => `if(k===${writer.constant(name)}){v${i}=v;m|=${1 << i}}else`).join(' ')}${plain}}}`
    );
  }

  protected override spell(sigil: string): string {
    const { kind, name, required, settings } = this;
    if (kind === 'named')
      return (
        this.names.slice(1).reduce((inner, alias) => `:${alias}(${inner})`, `:${sigil}${name}`) +
        (required ? '!' : '')
      );
    if (kind !== 'positional') return (settings.gather?.[0] ?? (kind === 'capture' ? '|' : '*%')) + name;
    return sigil + name + (required || this.spellDefault() ? '' : '?');
  }

  private spellDefault(): string {
    const { settings } = this;
    return 'default' in settings ? `= ${brief(settings.default)}` : settings.defaultFrom ? '= { ... }' : '';
  }

  /** Its argument, where that is not simply the next positional one. */
  private find(binding: Binding): unknown {
    const { kind, settings } = this;
    const { signature, args, taken, bound } = binding;
    const name = this.names.find((alias) => args.named.has(alias));
    if (name !== undefined) return args.named.get(name);
    if (kind === 'slurpyNamed') return recordOf(leftOver(binding));
    const rest = args.positional.slice(taken);
    if (kind === 'capture') return new Capture({ positional: rest, named: leftOver(binding) });
    // A constrained candidate may yet be refused, and must leave a Seq for the next.
    if (settings.gather) return settings.gather[1](signature.isConstrained ? rest.map(cached) : rest);
    return settings.defaultFrom ? settings.defaultFrom(...bound) : this.fallback;
  }

  private acceptGiven(binding: Binding, given: unknown, original: unknown): Refusal | undefined {
    const { where, is, unpack: parts } = this.settings;
    const { bound } = binding;
    const refusal = this.accept(binding, original);
    if (refusal) return refusal;
    const value = bound.pop();
    const passes =
      where === undefined ||
      (typeof where === 'function'
        ? so((where as (...values: unknown[]) => unknown)(value, ...bound))
        : smartmatch(value, where));
    if (!passes) return this.refuse(binding, 'a value that passes its where test', value);
    bound.push(is === 'copy' ? this.copyOf(value) : is ? given : value);
    if (!parts) return undefined;
    const args = unpack(value);
    if (!args) return this.refuse(binding, 'a list or an object', value);
    const inner = parts.bind(args, undefined, undefined, bound);
    return inner instanceof Refusal
      ? new Refusal(() => `in the parts of ${this.toString()}, ${inner.reason()}`, inner.code)
      : undefined;
  }

  private copyOf(value: unknown): unknown {
    const { nominal } = this.type;
    const collection = value as {
      toRakuArray(): unknown;
      constructor: new () => { store(value: unknown): unknown };
    };
    if (nominal.key === 'Positional' && definite(value))
      return Array.isArray(value) ? value.slice() : collection.toRakuArray();
    if (nominal.key === 'Associative' && definite(value)) {
      return kindOf(value) & HASH
        ? new collection.constructor().store(value)
        : value instanceof Map
          ? new Map(value)
          : kindOf(value)
            ? value
            : { ...(value as object) };
    }
    return new Scalar(value, nominal, nominal, `$${this.name}`);
  }
}
