import { decont, RakuError, type TypeLike } from '@rakuish/containers';
import {
  coerced,
  isDataCheck,
  NilType,
  REFUSED,
  takeAsItIs,
  toType,
  whyRefused,
} from '@rakuish/containers/internal';
import { withType } from '../parameters/binding';
import type { Signature } from '../parameters/signature';
import { placesOf, type Entrant } from './entrants';
import { fastEntry } from './fast-path';
import { including, lineageOf, noteHeir } from './lineage';
import { plainEntry } from './plain-path';
import { rank } from './rank';

export type Entry = (this: unknown, ...args: unknown[]) => unknown;

/** Options of `sub`. */
export interface SubOptions<K extends TypeLike = TypeLike> {
  /** Shown in errors. */
  name?: string;
  /** The type of the result. `Nil` and Failures always pass. */
  returns?: K;
  /** Whether it wins a tie between candidates of a multi. */
  default?: boolean;
}

/** Generating code costs about as much as this many plain calls. */
const CALLS_BEFORE_COMPILING = 200;

/** A body that has got used to the plain path's `callsame` would never have the generated one inlined. */
const CALLS_BEFORE_COMPILING_REDISPATCH = 4;

/** The state of a sub or multi. It starts on the plain path, and is compiled once it is hot. */
export class RoutineState {
  /** The name by which worker threads know this class. A symbol as the key would keep the class in every bundle. */
  static get '@rakuish/portable'(): string {
    return 'RoutineState';
  }
  /** Derived state, which neither travels to a worker nor counts as a write there. */
  static get '@rakuish/transient'(): string[] {
    return ['entry', 'compiled', 'first', 'dependants', 'ranked', 'routine'];
  }

  /** Where a call goes now. */
  entry!: Entry;
  /** `entry`, once that is the fast path: a call site that has never seen the plain path can inline it. */
  compiled: Entry | undefined;
  /**
   * The first `compiled`, until it is stale. Each field is set only once, so an engine takes it for a constant, and can
   * inline it through the one function that all subs share.
   */
  first!: { compiled?: Entry; isStale?: true };
  /** The function that users call. */
  routine!: Entry;
  /** Outermost first. */
  wrappers: RoutineState[] | undefined = undefined;
  /** For a multi method, the prototype that it is on. */
  owner: object | undefined = undefined;
  /** The routines that have prepared for it: as a candidate or wrapper, whose body they call, or by inheritance. */
  private dependants: WeakRef<RoutineState>[] | undefined;
  private ranked: Entrant[][] | undefined = undefined;

  /** A sub has a body. A multi has candidates, and its signature is its proto. */
  constructor(
    readonly signature: Signature,
    /** `isUnchecked` says that the signature is only for show. */
    readonly options: SubOptions & { isUnchecked?: boolean },
    readonly body: Entry | undefined,
    public candidates: readonly RoutineState[] = [],
  ) {
    this.invalidate();
  }

  get name(): string {
    return this.options.name ?? '<anon>';
  }

  get tiers(): Entrant[][] {
    this.ranked ??= this.body ? [placesOf(this, this)] : rank(this.entrants());
    return this.ranked;
  }

  /** Its candidates, and then those that it inherits. */
  get allCandidates(): RoutineState[] {
    return lineageOf(this).flatMap(({ candidates }) => candidates);
  }

  private entrants(): Entrant[] {
    noteHeir(this);
    const byHome = lineageOf(this).map((home, remove) => {
      if (home !== this) this.dependOn(home);
      return home.candidates.flatMap((candidate) => placesOf(candidate, home, remove));
    });
    // Where the order of declaration decides, the class above was declared first.
    return byHome.reverse().flat();
  }

  private dependOn(other: RoutineState): void {
    other.dependants = including(other.dependants, this);
  }

  /** Goes back to the plain path, which compiles the routine again once it is hot. */
  invalidate(): void {
    this.dependants?.forEach((dependant) => dependant.deref()?.invalidate());
    this.dependants = undefined;
    this.compiled = undefined;
    this.first ??= {};
    if (this.first.compiled) this.first.isStale ??= true;
    this.ranked = undefined;
    const plain = plainEntry(this, 0);
    let calls = 0;
    const noteCall = (): void => {
      const isHot =
        ++calls === CALLS_BEFORE_COMPILING ||
        (calls === CALLS_BEFORE_COMPILING_REDISPATCH && this.redispatches());
      if (isHot && !this.compiled) this.compile();
    };
    this.entry = function (...args) {
      noteCall();
      return plain.apply(this, args);
    };
  }

  /** `call` is the body's arguments, by which a type capture knows the call. */
  checkResult(result: unknown, call?: object): unknown {
    if (!this.options.returns) return result;
    const wanted = toType(this.options.returns);
    const given = decont(result);
    if (NilType.admits(given)) return result;
    const { convert, capture } = wanted.refinement;
    const converted = convert && !wanted.admits(given) ? coerced(wanted, given) : given;
    const value = converted === REFUSED ? given : converted;
    const captured = call && capture?.mismatch(call, value);
    if (isDataCheck(wanted, value)) {
      const taken = takeAsItIs(wanted, value);
      if (taken !== REFUSED) return taken;
    } else if (!captured && wanted.accepts(value)) return value === given ? result : value;
    const problem = isDataCheck(wanted, value)
      ? `In the result of ${this.name}, ${whyRefused(wanted, value)}`
      : `${this.name} must return ${(captured ?? wanted).name}, but gave ${withType(value)}`;
    throw new RakuError('X::TypeCheck::Return', problem);
  }

  private redispatches(): boolean {
    return [...this.allCandidates, ...(this.wrappers ?? [])].some(({ signature }) =>
      signature.parameters.some(({ kind }) => kind === 'dispatcher'),
    );
  }

  private compile(): void {
    this.compiled = fastEntry(this);
    this.entry = this.compiled;
    this.first.compiled ??= this.compiled;
    for (const part of [...this.allCandidates, ...(this.wrappers ?? [])]) this.dependOn(part);
  }
}
