import { smartmatch, type Matcher } from '../match/smartmatch';
import { checkTest } from '../match/verdict';
import { decont } from '../protocol/container';
import { definite } from '../protocol/definite';
import { CONTAINER, kindOf, TYPE, VALUE } from '../protocol/kinds';
import { RakuValue, type Style } from '../protocol/raku-value';
import type { Report } from './report';
import { parse, validate, type StandardProperties, type StandardResult } from './standard';
import { REFUSED, takeAsItIs } from './take';

/** What narrows a nominal type: `.D` or `.U`, tests, and a conversion. */
export interface Refinement {
  definiteness?: boolean;
  tests: readonly unknown[];
  convert?: (value: unknown) => unknown;
  /** What `convert` takes; without it, any definite value. */
  from?: Type;
  /** For a type capture of `signatures`: checks a value against what was captured earlier in the same call. */
  capture?: { mismatch(call: object, value: unknown): Type | undefined };
}

/**
 * What the type `K` takes, where that may differ from the `T` that it gives.
 * @hidden
 */
export type InputOr<K, T> = K extends { '~input': infer Input }
  ? Input
  : K extends { coerces: true }
    ? unknown
    : T;

/**
 * Marks a type that may refuse a value of the TypeScript type that it takes, as a schema may.
 * @hidden
 */
export interface Picky {
  readonly '~picky': true;
}

/** A type that takes an `Input` and gives a `T`, as one with defaults, coercions or a transforming schema does. */
export type Converting<T, Input> = Type<T> & { readonly '~input': Input };

/**
 * A type of `S` that is narrowed from `K`, and so takes what `K` does.
 * @hidden
 */
export type Narrowed<K, S> = K extends { '~input': infer Input }
  ? Converting<S, Input> & (K extends Picky ? Picky : unknown)
  : K extends { coerces: true }
    ? Type<S> & { readonly coerces: true }
    : Type<S>;

const UNREFINED: Refinement = { tests: [] };
// Kept apart from the types, which stay unchanged once made.
const smileys = /* @__PURE__ */ new WeakMap<object, { D?: Type<never>; U?: Type<never> }>();

/**
 * A type object: a value that stands for a type. It is neither definite nor defined. `T` is the TypeScript type
 * of its instances.
 * @example
 * Int.where((n) => n > 0).accepts(3); // => True
 * Int.D.accepts(Int); // => False
 */
export class Type<out T = unknown> extends RakuValue {
  /** @internal */
  static get '@rakuish/class'(): string {
    return 'Type';
  }
  /** @hidden For the type checker alone. */
  declare readonly '~instance': T;
  /** @internal The type without its refinement. */
  readonly nominal: Type;
  /** @internal Equal for the same nominal type, also between installed copies. */
  readonly key: unknown;
  /** @internal */
  readonly refinement: Refinement;
  /** @internal */
  readonly bases: readonly Type[];
  /** @internal Whether a value that is no type object belongs to the nominal type. */
  readonly holds: (value: unknown) => boolean;

  /** @internal */
  constructor(
    readonly name: string,
    parts: Partial<Pick<Type, 'nominal' | 'key' | 'refinement' | 'bases'>> & Pick<Type, 'holds'>,
  ) {
    super();
    this.nominal = parts.nominal ?? this;
    this.key = parts.key ?? this;
    this.refinement = parts.refinement ?? UNREFINED;
    this.bases = parts.bases ?? [];
    this.holds = parts.holds;
  }

  /** Only instances of this type. */
  get D(): Narrowed<this, T> {
    // A refinement keeps the conversion, which is what `Narrowed` says.
    return this.smiley('D') as never;
  }

  /** Only type objects of this type. */
  get U(): Type<Type<T>> {
    return this.smiley('U');
  }

  /**
   * Only the values that also match `test`.
   * @example
   * range(1, 6).grep(Int.where((n) => n > 4)); // => (5 6)
   */
  where<S extends T>(test: (value: T) => value is S): Type<S>;
  where(test: Matcher<T>): Narrowed<this, T>;
  where(test: unknown): unknown {
    return this.refine(`${this.name} where { ... }`, { tests: [...this.refinement.tests, checkTest(test)] });
  }

  /**
   * Whether `value` is of this type. As in Raku, the type's own type objects are too, unless it is `.D`.
   * @example
   * [Int.accepts(1), Int.accepts('1'), Int.accepts(Int)]; // => (True False True)
   */
  accepts(value: unknown): value is T {
    if (this.nominal.takeData) {
      const held = decont(value);
      if (!isType(held)) return takeAsItIs(this, held) !== REFUSED;
    }
    if (!this.admits(value)) return false;
    const { definiteness, tests } = this.refinement;
    if (definiteness !== undefined && definite(value) !== definiteness) return false;
    for (let i = 0; i < tests.length; i++) if (!smartmatch(value, tests[i])) return false;
    return true;
  }

  /**
   * Checks data from outside, and gives it with its defaults, coercions and schemas applied. The error names the path
   * to the first part that is wrong, and has up to 100 `issues`.
   * @example
   * const Server = shape({ host: Str, port: coerce(Int) });
   * Server.parse({ host: 'a', port: '80' }).port + 1; // => 81
   * Server.parse({ port: 80 }); // throws X::TypeCheck
   */
  parse(value: unknown): T {
    // It has passed the check that `T` describes.
    return parse(this, value) as T;
  }

  /** Makes it a Standard Schema, for tRPC, Hono, form libraries and the like. It checks as `parse` does. */
  get '~standard'(): StandardProperties<InputOr<this, T>, T> {
    // As in `parse`.
    return { version: 1, vendor: 'rakuish', validate: (value) => validate(this, value) as StandardResult<T> };
  }

  /** @internal For a type that looks inside its values: what `take` gives. */
  takeData?(value: unknown, report?: Report): unknown;

  /** @internal For a choice of types: whether one of them takes this type object. */
  takesTypeObject?(given: Type): boolean;

  /** @internal The nominal check alone. */
  admits(value: unknown): boolean {
    if (!(kindOf(value) & (CONTAINER | TYPE))) return this.nominal.holds(value);
    if (!isType(value)) return this.admits(decont(value));
    return value.isa(this) || !!this.nominal.takesTypeObject?.(value);
  }

  /** @internal */
  parents(): readonly Type[] {
    return this.bases;
  }

  /** @internal Whether the nominal type is `other`'s, or descends from it. */
  isa(other: Type): boolean {
    const { nominal } = this;
    return nominal.key === other.nominal.key || nominal.parents().some((parent) => parent.isa(other));
  }

  /** @internal */
  refine<S = T>(name: string, added: Partial<Refinement>, key?: string): Type<S> {
    const { nominal } = this;
    return new Type(name, {
      nominal,
      key,
      holds: nominal.holds,
      refinement: { ...this.refinement, ...added },
    });
  }

  /** @internal */
  smiley(letter: 'D' | 'U'): Type<never> {
    const made = smileys.get(this) ?? {};
    smileys.set(this, made);
    made[letter] ??= this.refine(`${this.name.replace(/:[DU]$/, '')}:${letter}`, {
      definiteness: letter === 'D',
    });
    return made[letter];
  }

  /** @internal A built-in type or a class's is one value, in whichever installed copy it was made. */
  override identityParts(): unknown[] | undefined {
    if (this.key !== this) return [TYPE, this.key];
    const { definiteness, tests, convert, capture } = this.refinement;
    const isSmiley = definiteness !== undefined && !tests.length && !convert && !capture;
    return isSmiley ? [TYPE, this.nominal, definiteness] : undefined;
  }

  /** @internal */
  override kindFlags(): number {
    return VALUE | TYPE;
  }

  /** @internal */
  override truth(): boolean {
    return false;
  }

  /** @internal */
  override matchTopic(topic: unknown): boolean {
    return this.accepts(topic);
  }

  /** @internal */
  inspected(): string {
    return `(${this.name})`;
  }

  /** @internal */
  layout(style: Style): string {
    if (style === 'str') return '';
    return style === 'raku' ? this.name : this.inspected();
  }

  /**
   * Its name in brackets, as Raku shows a type object.
   * @example
   * Int.toString(); // => (Int)
   */
  override toString(): string {
    return this.inspected();
  }

  /**
   * For `JSON.stringify`: a type object has no value.
   * @example
   * JSON.stringify([Int]); // => [null]
   */
  toJSON(): null {
    return null;
  }
}

export function isType(value: unknown): value is Type {
  return (kindOf(value) & TYPE) !== 0;
}
