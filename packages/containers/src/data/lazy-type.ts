import { tooDeep } from '../protocol/depth';
import { invalidArgument, RakuError } from '../protocol/errors';
import { isFunction } from '../protocol/guards';
import { Any } from '../types/built-in';
import type { Report } from '../types/report';
import { REFUSED, take } from '../types/take';
import type { Type } from '../types/type';
import { DataType } from './data-type';
import { isDataType } from './guards';
import { toMember } from './member';
import type { DataTypeOf, InputOf, Member, OutputOf } from './typing';
import { resembles } from './union';

/** How many times a value may go through a `lazyType` on one way down. */
const DEEPEST = 500;

/** What is known of one object, as one type. */
interface Visit {
  /** What `take` gives. While the object is still being checked, it is taken to fit. */
  result: unknown;
  isOpen: boolean;
  /** Whether a cycle has come back to it while it was open. */
  wasAssumed: boolean;
  wasReported: boolean;
}

/** One check of a recursive type. It looks at each object once, so that shared parts and cycles cost no more. */
class Descent {
  private readonly visits = new Map<Type, Map<unknown, Visit>>();
  /** The visits that have passed, in order. They may rest on one that is still open. */
  private readonly passed: [Map<unknown, Visit>, unknown][] = [];
  private depth = 0;

  take(type: Type, value: unknown, report: Report | undefined): unknown {
    const visits = this.visits.get(type) ?? new Map<unknown, Visit>();
    this.visits.set(type, visits);
    const known = visits.get(value);
    if (known && !(report && known.result === REFUSED && !known.wasReported)) {
      known.wasAssumed ||= known.isOpen;
      return known.result;
    }
    if (this.depth === DEEPEST) throw tooDeep(`is nested more than ${DEEPEST} levels deep`);
    const visit: Visit = { result: value, isOpen: true, wasAssumed: false, wasReported: !!report };
    const earlier = this.passed.length;
    visits.set(value, visit);
    this.depth++;
    try {
      visit.result = take(type, value, report);
    } catch (error) {
      visits.delete(value);
      throw error;
    } finally {
      this.depth--;
      visit.isOpen = false;
    }
    if (visit.result !== REFUSED) this.passed.push([visits, value]);
    if (visit.wasAssumed && visit.result !== value) this.withdraw(visit, earlier);
    return visit.result;
  }

  /** An object that was taken to fit as it is has turned out not to. */
  private withdraw({ result }: Visit, earlier: number): void {
    if (result !== REFUSED) throw tooDeep('contains itself and also needs converting');
    for (const [visits, value] of this.passed.splice(earlier)) visits.delete(value);
  }
}

function isAlternativeOf(wanted: Type, { nominal }: Type, seen = new Set<Type>()): boolean {
  if (nominal === wanted) return true;
  if (seen.has(nominal) || !isDataType(nominal)) return false;
  seen.add(nominal);
  return !!nominal.alternatives?.().some((member) => isAlternativeOf(wanted, member, seen));
}

let descent: Descent | undefined;

export class LazyType extends DataType {
  constructor(readonly define: () => unknown) {
    super('lazyType(…)', [Any], [], { isOpaque: true, converts: true });
  }

  get target(): Type {
    const { derived } = this;
    if (derived.target) return derived.target;
    const spec = this.define();
    if (spec === undefined) throw invalidArgument("What a lazyType's function gives", 'a type', spec);
    const target = toMember(spec);
    derived.target = target;
    if (!isAlternativeOf(this, target)) return target;
    derived.target = undefined;
    throw new RakuError(
      'X::TypeCheck::Argument',
      'A lazyType is one of its own alternatives; it may come back to itself only inside a shape, arrayOf or recordOf',
    );
  }

  override alternatives(): readonly Type[] {
    return [this.target];
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    const { target } = this;
    if (typeof value !== 'object' || value === null) return take(target, value, report);
    if (descent) return descent.take(target, value, report);
    descent = new Descent();
    try {
      return descent.take(target, value, report);
    } finally {
      descent = undefined;
    }
  }

  override resembles(value: unknown): boolean {
    return resembles(this.target, value);
  }
}

/**
 * A type that is looked up when it is first used, so that types can contain themselves. A value may be up to 500
 * levels deep, and may be cyclic. TypeScript needs the outer type written out.
 * @example
 * interface Tree {
 *   children: Tree[];
 * }
 * const Tree: Type<Tree> = shape({ children: arrayOf(lazyType(() => Tree)) });
 * [Tree.accepts({ children: [{ children: [] }] }), Tree.accepts({ children: [{}] })]; // => (True False)
 */
export function lazyType<const M extends Member>(define: () => M): DataTypeOf<OutputOf<M>, InputOf<M>>;
export function lazyType(define: () => unknown): Type {
  if (!isFunction(define))
    throw invalidArgument('The argument of lazyType', 'a function that gives a type', define);
  return new LazyType(define);
}
