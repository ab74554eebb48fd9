import { decont, isAssignable, RakuError, smartmatch } from '@rakuish/containers';
import { brief, checkTest, isFunction, passed, sketch } from '@rakuish/containers/internal';
import type { Arguments } from '../arguments/arguments';
import { Capture, objectOf } from '../arguments/capture';
import { unpack } from '../arguments/unpack';
import { Refusal, type Attempt, type Binding, type Trial } from './binding';
import { argumentsFor } from './callbacks';
import { BUILT_CODE, type BuiltCode } from './code/write-built';
import { copyFor } from './copy';
import { cached, isNamed, Parameter, PASSES_WHERE, type ParameterKind } from './parameter';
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

export function malformed(code: string, problem: string): RakuError {
  return new RakuError(`X::Parameter::${code}`, `Malformed signature: ${problem}`);
}

/** The named arguments that no named parameter takes. Of two aliases given together, one is left over. */
function leftOver({ signature, args }: Attempt): Arguments['named'] {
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
    override readonly settings: Settings,
  ) {
    super(spec, kind, settings.name, !!settings.required);
    const { is, where, defaultFrom, aliases = [], unpack: parts } = settings;
    const { type, required, fallback } = this;
    const isSingle = kind === 'positional' || kind === 'named';
    if (is && !/^(rw|copy|raw)$/.test(is))
      throw malformed('InvalidTrait', `'is' takes 'rw', 'copy' or 'raw', but got ${brief(is)}`);
    if (is === 'rw' && kind === 'positional' && !required)
      throw malformed('InvalidTrait', 'an optional parameter cannot be rw');
    if (('default' in settings || defaultFrom) && (required || !isSingle))
      throw malformed('Default', 'only an optional parameter can have a default');
    if (fallback !== undefined && !this.admits(fallback))
      throw malformed('Default::TypeCheck', `the default ${brief(fallback)} is not of type ${type.name}`);
    checkTest(where);
    this.names = kind === 'named' ? [this.name, ...aliases] : [];
    this.isConstrained ||= where !== undefined;
    this.needsTrial ||= kind === 'named' || !!parts;
  }

  static override get '@rakuish/portable'(): string {
    return 'BuiltParameter';
  }

  /** @internal */
  get code(): BuiltCode {
    return BUILT_CODE;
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
          `parameter ${parameters.indexOf(later) + 1} (${later.toString()}) cannot follow ${this.toString()}; required parameters come first, then optional ones, then a slurpy`,
        );
      const clashes =
        (isNamed(later) && later.names.some((name) => this.names.includes(name))) ||
        (kind === 'slurpyNamed' && later.kind === kind);
      if (clashes)
        throw malformed(
          'NameClash',
          `${this.toString()} and ${later.toString()} take the same named argument`,
        );
    }
  }

  /** For a named parameter: checks the call's names against all of the signature's. */
  checkNames(binding: Attempt): [missing: Refusal | undefined, extra: Arguments['named']] {
    const missing = binding.signature.named.find(
      ({ required, names }) => required && !names.some((name) => binding.args.named.has(name)),
    );
    return [missing && new Refusal(() => `it needs namedArgs({ ${missing.name}: … })`), leftOver(binding)];
  }

  override precheck(binding: Trial, given: unknown, value: unknown): Refusal | undefined {
    const refusal = super.precheck(binding, given, value);
    return (
      refusal ??
      (this.rw && !isAssignable(given)
        ? this.refuse(binding, 'a container such as scalar()', value, 'X::Parameter::RW')
        : undefined)
    );
  }

  override bind(binding: Binding): Refusal | undefined {
    const { args, values, bound } = binding;
    if (this.kind === 'dispatcher') {
      bound.push(binding.dispatcher?.());
      return undefined;
    }
    if (this.kind === 'positional' && binding.taken < values.length)
      return this.acceptGiven(binding, args.positional[binding.taken], values[binding.taken++]);
    const given = this.find(binding);
    const value = decont(given);
    return this.precheck(binding, given, value) ?? this.acceptGiven(binding, given, value);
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

  protected spellDefault(): string {
    const { settings } = this;
    if ('default' in settings) return `= ${sketch(settings.default)}`;
    return settings.defaultFrom ? '= { ... }' : '';
  }

  /** Its argument, where that is not simply the next positional one. */
  private find(binding: Binding): unknown {
    const { kind, settings } = this;
    const { signature, args, taken, bound } = binding;
    const name = this.names.find((alias) => args.named.has(alias));
    if (name !== undefined) return args.named.get(name);
    if (kind === 'slurpyNamed') return objectOf(leftOver(binding));
    const rest = args.positional.slice(taken);
    if (kind === 'capture') return new Capture({ positional: rest, named: leftOver(binding) });
    // A constrained candidate may yet be refused, and must leave a Seq for the next.
    if (settings.gather) return settings.gather[1](signature.isConstrained ? rest.map(cached) : rest);
    return settings.defaultFrom
      ? settings.defaultFrom(...argumentsFor(settings.defaultFrom, [], bound))
      : this.fallback;
  }

  override copyOf(value: unknown): unknown {
    return copyFor(this, value);
  }

  protected acceptGiven(binding: Binding, given: unknown, original: unknown): Refusal | undefined {
    const value = this.accept(binding, original, binding.bound);
    return value instanceof Refusal ? value : this.pass(binding, given, value);
  }

  /** Gives an accepted value to the body, if it passes the `where`, and then its parts. */
  protected pass(binding: Binding, given: unknown, value: unknown): Refusal | undefined {
    const { where, is } = this.settings;
    const { bound } = binding;
    const passes =
      where === undefined ||
      (isFunction(where) ? passed(where(...argumentsFor(where, [value], bound))) : smartmatch(value, where));
    if (!passes) return this.refuse(binding, PASSES_WHERE, value);
    if (is === 'copy') bound.push(this.copyOf(value));
    else bound.push(is ? given : value);
    return this.bindParts(binding, value, bound);
  }

  /** @internal */
  override bindParts(trial: Trial, value: unknown, bound: unknown[]): Refusal | undefined {
    const { unpack: parts } = this.settings;
    if (!parts) return undefined;
    const args = unpack(value, parts.named);
    if (!args) return this.refuse(trial, 'a list or an object', value);
    const inner = parts.bind(args, undefined, undefined, bound);
    return inner instanceof Refusal ? this.inParts(inner) : undefined;
  }

  /** @internal */
  override inParts(refusal: Refusal): Refusal {
    return new Refusal(() => `in the parts of ${this.toString()}, ${refusal.reason()}`, refusal.code);
  }
}
