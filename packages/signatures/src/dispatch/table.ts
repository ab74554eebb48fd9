// The fast path where code cannot be generated. Each argument's class picks a branch of a tree, which grows with the
// calls that are made, and a leaf knows which entrants are left. It must give the plain path's results.
import { isClosed, kindOf } from '@rakuish/containers/internal';
import { NO_NAMES, SPECIAL } from '../arguments/arguments';
import { Refusal } from '../parameters/binding';
import type { Dispatcher } from '../parameters/dispatcher';
import type { Parameter } from '../parameters/parameter';
import { passesPrecheck, type Entrant } from './entrants';
import { isPassedOn } from '../parameters/passed-on';
import { MOST_ARGUMENTS, takesCount, type Layer, type Redispatch } from './layer';
import type { Entry } from './routine-state';

// The branches of a node. One for each class that its entrants name comes after these.
const WHOLE = 0;
const FRACTION = 1;
const TEXT = 2;
const BOOLEAN = 3;
const UNDEFINED = 4;
const OTHER = 5;
const FIRST_CLASS = 6;
/** No branch: only the plain path knows what to do with a container, a junction and the like. */
const NONE = -1;

/** Whether all values of one branch fit it, or none does. */
function isDecidedByBranch({ nominal, coerceType, type }: Parameter): boolean {
  const takesAll =
    (nominal.key === 'Any' || nominal.key === 'Mu') && type.refinement.definiteness === undefined;
  return !coerceType && (takesAll || isClosed(nominal));
}

/** An entrant, for the calls with one number of arguments. */
interface Row {
  entrant: Entrant;
  /** Its number in the order of rank, and its tier's. */
  place: number;
  tier: number;
  /** Whether a call that reaches a leaf with it has passed its precheck. */
  isDecided: boolean;
  /** Whether there is nothing to bind. */
  isDirect: boolean;
}

class Node {
  readonly branches: (Node | undefined)[] = [];
  /** Only of classes that signatures name, so that the table keeps no other alive. */
  readonly prototypes: unknown[];
  /** At a leaf where nothing is left to decide, the body. */
  readonly body: Entry | undefined;

  /** `rows` is those that the arguments before `position` have left. */
  constructor(
    readonly rows: readonly Row[],
    readonly position: number,
    inner: Entry | undefined,
  ) {
    const keys = rows.flatMap(({ entrant }) => {
      const parameter = entrant.signature.parameterAt(position);
      return parameter && isDecidedByBranch(parameter) ? [parameter.nominal.key] : [];
    });
    this.prototypes = [...new Set(keys)].flatMap((key): unknown[] =>
      typeof key === 'function' ? [key.prototype] : [],
    );
    const [first, second] = rows;
    const isSettled = first?.isDecided && first.isDirect && second?.tier !== first.tier;
    this.body =
      isSettled && !first.entrant.candidate.options.returns
        ? (inner ?? first.entrant.candidate.body)
        : undefined;
  }

  branchOf(arg: unknown): number {
    if (typeof arg === 'number') return Number.isInteger(arg) ? WHOLE : FRACTION;
    if (typeof arg === 'string') return TEXT;
    if (typeof arg === 'boolean') return BOOLEAN;
    if (arg === undefined) return UNDEFINED;
    const { prototypes } = this;
    if (prototypes.length > 0 && arg !== null) {
      for (let above: unknown = Object.getPrototypeOf(arg); above; above = Object.getPrototypeOf(above))
        for (let i = 0; i < prototypes.length; i++) if (prototypes[i] === above) return FIRST_CLASS + i;
    }
    return kindOf(arg) & SPECIAL ? NONE : OTHER;
  }
}

function dispatcherFor({ afresh, onward, callWith }: Redispatch, self: unknown, args: unknown[]): Dispatcher {
  return {
    callsame: () => onward().apply(self, args),
    callwith: (...given) => (callWith ? callWith(self, args, given) : onward().apply(self, given)),
    samewith: (...given) => afresh.entry.apply(self, given),
  };
}

class Table {
  /** By the number of arguments. */
  readonly roots: (Node | undefined)[] = [];
  /** Branches that leave the same rows share a node, so the tree is no larger than the signatures make it. */
  private readonly nodes = new Map<string, Node>();

  constructor(private readonly layer: Layer) {}

  plant(count: number): Node {
    const { tiers, skipped, inner } = this.layer;
    const rows = tiers
      .flatMap((rivals, tier) => rivals.map((entrant) => ({ entrant, tier })))
      .map(({ entrant, tier }, place): Row => {
        const { candidate } = entrant;
        const { parameters, positional, named, rest, isConstrained } = candidate.signature;
        const isDecided = [...positional, ...(rest ? [rest] : [])].every(isDecidedByBranch) && !named.length;
        const isDirect =
          parameters.length === count && parameters.every((each) => isPassedOn(each)) && !isConstrained;
        const isWrapped = !!candidate.wrappers && this.layer.refuser === undefined;
        return { entrant, place, tier, isDecided, isDirect: isDirect && !isWrapped };
      })
      .filter(({ entrant, place }) => place >= skipped && takesCount(entrant, count));
    return (this.roots[count] = new Node(rows, 0, inner));
  }

  /** Adds the branch of `node` that `arg` is the first to take. */
  grow(node: Node, branch: number, arg: unknown, count: number): Node {
    const rows = node.rows.filter(({ entrant: { signature } }) => {
      const parameter = signature.parameterAt(node.position);
      return !parameter || !isDecidedByBranch(parameter) || !parameter.precheck({ signature }, arg, arg);
    });
    const key = [count, node.position, ...rows.map(({ place }) => place)].join();
    const next = this.nodes.get(key) ?? new Node(rows, node.position + 1, this.layer.inner);
    this.nodes.set(key, next);
    return (node.branches[branch] = next);
  }

  /** Runs the first of `rows` that takes the call. */
  choose(rows: readonly Row[], self: unknown, values: unknown[]): unknown {
    const { refuser, inner, resume, redispatch } = this.layer;
    const args = { positional: values, named: NO_NAMES };
    const fits = (row: Row): boolean => row.isDecided || passesPrecheck(row.entrant, args, values);
    for (const row of rows) {
      if (!fits(row)) continue;
      const { entrant, tier, place } = row;
      const { candidate } = entrant;
      const { signature } = candidate;
      const mayTie =
        !signature.isConstrained && rows.some((rival) => rival.tier === tier && rival !== row && fits(rival));
      if (mayTie || (candidate.wrappers && refuser === undefined)) return resume(place).apply(self, values);
      const bound = row.isDirect
        ? values
        : signature.bind(args, values, () => dispatcherFor(redispatch(entrant), self, values));
      if (!(bound instanceof Refusal))
        return inner
          ? inner.apply(self, values)
          : candidate.checkResult(candidate.body?.apply(self, bound), bound);
      if (refuser !== undefined) throw bound.toError(refuser);
    }
    return resume(Infinity).apply(self, values);
  }
}

export function tabulate(layer: Layer): Entry {
  const table = new Table(layer);
  const { roots } = table;
  const plain = layer.resume(0);
  return function (...args) {
    const count = args.length;
    if (count > MOST_ARGUMENTS) return plain.apply(this, args);
    let node = roots[count] ?? table.plant(count);
    for (let i = 0; i < count; i++) {
      const arg = args[i];
      const branch = node.branchOf(arg);
      if (branch === NONE) return plain.apply(this, args);
      node = node.branches[branch] ?? table.grow(node, branch, arg, count);
    }
    return node.body ? node.body.apply(this, args) : table.choose(node.rows, this, args);
  };
}
