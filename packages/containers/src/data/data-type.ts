import { canGenerate } from '../code-generation';
import { explained } from '../protocol/depth';
import { CONTAINER, JUNCTION, kindOf, TYPE } from '../protocol/kinds';
import type { Report } from '../types/report';
import { REFUSED, take } from '../types/take';
import { Type } from '../types/type';
import { compileCheck, type CheckWriter, type Written } from './check-writer';
import { converts, isOpaque } from './guards';
import { areDisjoint, isLiteralWithin, isWithin } from './narrowness';

/** Generating a check costs about as much as this many plain ones. */
const USES_BEFORE_COMPILING = 100;

/** A generated check: what `take` gives. */
export type Checker = (value: unknown) => unknown;

/** What is known of a data type once it is made. Whatever its members have of these, it has too. */
export interface Nature {
  /** Whether checking it runs the user's code: a `where`, a coercion or a schema. */
  isOpaque?: boolean;
  /** Whether it may give another value than it was given. */
  converts?: boolean;
}

interface DerivedState {
  uses: number;
  checker: Checker | undefined;
  /** What a `lazyType` stands for. */
  target: Type | undefined;
}

export const noDerivedState = (): DerivedState => ({ uses: 0, checker: undefined, target: undefined });

const COMPARISONS = { areDisjoint, isWithin, isLiteralWithin };

const LONGEST_NAME = 160;

/**
 * A type that looks inside its values. Each kind has its plain check, `look`, beside its generated one, `write`;
 * they must give the same.
 */
export abstract class DataType extends Type {
  readonly isOpaque: boolean;
  readonly converts: boolean;
  /** It neither travels to a worker nor counts as a write there. */
  protected readonly derived = noDerivedState();

  constructor(name: string, bases: Type[], members: readonly Type[], nature: Nature = {}) {
    super(name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name, {
      bases,
      holds: (value) => this.fits(value),
    });
    this.isOpaque = nature.isOpaque ?? members.some(isOpaque);
    this.converts = nature.converts ?? members.some(converts);
  }

  /** Whether, like a literal or a `where`, it has a multi try it before others that are no wider. */
  get isConstrained(): boolean {
    return this.isOpaque;
  }

  /** The fields that must be one literal, by which a multi tells such types apart at a glance. */
  get tags(): readonly (readonly [field: PropertyKey, literal: unknown])[] {
    return [];
  }

  /** Whether it has no members, so that its check is always short. */
  get isLeaf(): boolean {
    return false;
  }

  /** How types compare. It is reached through a type, so that a bundle without types for data has none of it. */
  get comparisons(): typeof COMPARISONS {
    return COMPARISONS;
  }

  protected abstract look(value: unknown, report: Report | undefined): unknown;

  /** Without it, generated code calls the plain check. */
  write?(writer: CheckWriter, value: string, refusal: string): Written;

  /** For a type that stands for a choice of others. */
  alternatives?(): readonly Type[];

  /** Whether it takes all that `other` does. Neither is a choice. */
  contains?(other: DataType, isWithin: (narrow: Type, wide: Type) => boolean): boolean;

  /** Whether it takes nothing that `other` does. Neither is a choice. When in doubt, no. */
  excludes?(other: Type): boolean;

  /** Whether a value that it has refused was still meant for it, so that a union reports its issues. */
  resembles?(value: unknown): boolean;

  fits(value: unknown): boolean {
    // A junction is for the caller to take apart.
    return !(kindOf(value) & JUNCTION) && this.takeData(value) !== REFUSED;
  }

  override accepts(value: unknown): value is unknown {
    if (this.isOpaque) return super.accepts(value);
    // The same answer, with no look at the value's brand unless it has been refused.
    return (
      this.takeData(value) !== REFUSED || ((kindOf(value) & (CONTAINER | TYPE)) !== 0 && super.accepts(value))
    );
  }

  override takeData(value: unknown, report?: Report): unknown {
    const { derived } = this;
    try {
      if (report) return this.look(value, report);
      if (derived.checker) return derived.checker(value);
      if (++derived.uses === USES_BEFORE_COMPILING) this.compiled();
      return this.look(value, undefined);
    } catch (error) {
      throw explained(error);
    }
  }

  /** Its generated check, if it can have one. */
  compiled(): Checker | undefined {
    if (this.write && canGenerate()) this.derived.checker ??= compileCheck(this);
    return this.derived.checker;
  }

  override takesTypeObject(given: Type): boolean {
    return !!this.alternatives?.().some((member) => member.accepts(given));
  }
}

/** `take`, for the part of a value that is under `key`. */
export function takePart(type: Type, part: unknown, key: PropertyKey, report: Report | undefined): unknown {
  if (!report) return take(type, part);
  // Most parts of a refused value fit, and the generated check is the quicker way past them.
  const unreported = isOpaque(type) ? REFUSED : take(type, part);
  if (unreported !== REFUSED) return unreported;
  report.path.push(key);
  const taken = take(type, part, report);
  report.path.pop();
  return taken;
}
