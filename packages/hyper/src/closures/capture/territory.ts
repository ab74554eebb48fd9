// Which of a snapshot's values are the user's, and which a package's.
import { originOf } from '../packages/origin';
import {
  classesOf,
  functionsOf,
  isFunction,
  isModule,
  isObject,
  prototypesOf,
  sourceOf,
} from '../../reflection';
import { kindNamed } from '../transfer/kinds/table';
import { idsIn } from '../transfer/wire';
import { foreignCodeOf, foreignOwnerOf, isCoverage } from './blame';
import { collectorsAmong, functionsCalledBy, isInline, startsOfDroppedChains, type Callbacks } from './calls';
import type { CopiedFunction } from './copied-function';
import type { Snapshot } from './snapshot';

const isOfUnknownOrigin = ({ fn, script }: CopiedFunction): boolean =>
  originOf(fn, script).kind === 'unknown';

export function isOwnCode({ fn, script }: CopiedFunction, snapshot: Snapshot, callbacks: Callbacks): boolean {
  const { kind } = originOf(fn, script);
  if (kind === 'unknown') return isInline(fn, callbacks);
  if (kind !== 'generated') return kind !== 'package';
  // Generated code, such as a compiled validator, is the package's whose values it holds.
  return !idsIn(snapshot.nodes[snapshot.idOf(fn) ?? -1]).some((id) => foreignOwnerOf(snapshot.values[id]));
}

export class Territory {
  /** How many nodes the snapshot had. */
  readonly size: number;
  /** The user's functions. */
  readonly own: Map<number, CopiedFunction>;
  /** The nodes that those reach without going through a package's. */
  readonly users: Set<number>;
  /** What is held by the packages' objects that they hold. */
  readonly withinHeld: Set<number>;
  /** What is held by those whose methods the user calls only for their effect, and by items. */
  readonly collecting: Set<number>;
  /** What a package has made for the user, and lies behind a call whose result is dropped. */
  readonly actedOn: Set<number>;
  readonly hasUnknownCode: boolean;
  private readonly foreign: Map<number, CopiedFunction>;
  private readonly namedByPackages: Set<number>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly callbacks: Callbacks,
  ) {
    const { nodes, copied } = snapshot;
    this.size = nodes.length;
    this.own = new Map([...copied].filter(([, copy]) => isOwnCode(copy, snapshot, callbacks)));
    this.foreign = new Map([...copied].filter(([id]) => !this.own.has(id)));
    this.hasUnknownCode = [...this.foreign.values()].some(isOfUnknownOrigin);
    this.namedByPackages = new Set([...this.foreign.keys()].flatMap((id) => idsIn(nodes[id])));

    const { users, held } = this.walkFromUsersCode();
    this.users = users;
    this.withinHeld = this.dataWithin([...held]);
    const collectors = this.idsOf([...collectorsAmong(this.own.values(), callbacks).keys()]);
    this.collecting = this.dataWithin([...collectors, ...snapshot.items]);
    const behind = this.madeBehind(this.pickedByOwnCode((copy) => startsOfDroppedChains(copy, callbacks)));
    this.actedOn = new Set([...behind].filter((id) => !users.has(id) && !isFunction(snapshot.values[id])));
  }

  /** The walk stops at each object of a package's, which the user then holds. */
  private walkFromUsersCode(): { users: Set<number>; held: Set<number> } {
    const held = new Set<number>();
    const users = this.flood(this.usersRoots(), (id) => {
      const isUsers = this.own.has(id) || !this.isPackages(id);
      if (!isUsers) held.add(id);
      return isUsers;
    });
    return { users, held };
  }

  private usersRoots(): number[] {
    const { nodes, items } = this.snapshot;
    // An instance of the user's class is theirs wherever it is kept.
    const patchesAndInstances = nodes.flatMap((node, id) =>
      node.type === 'patch' || (this.foreign.size && this.isOwnInstance(id)) ? id : [],
    );
    return [
      ...this.own.keys(),
      ...this.pickedByOwnCode(functionsCalledBy),
      ...this.idsOf(this.callbacks.steps),
      ...items,
      ...patchesAndInstances,
    ];
  }

  /** What `roots` hold, short of any function. */
  private dataWithin(roots: number[]): Set<number> {
    const { nodes, values } = this.snapshot;
    return this.flood(roots, (id) => nodes[id]?.type === 'value' && !isFunction(values[id]));
  }

  /** Also through a package's closures, which hold their state in one call's variables. */
  private madeBehind(roots: number[]): Set<number> {
    const { nodes } = this.snapshot;
    const isMade = (id: number): boolean => this.foreign.has(id) || nodes[id]?.type === 'value';
    const partsOf = (id: number): number[] => {
      const closure = this.foreign.get(id);
      return closure ? this.idsOf(closure.locals) : idsIn(nodes[id]);
    };
    return this.flood(roots, isMade, partsOf);
  }

  private pickedByOwnCode(pick: (copy: CopiedFunction) => unknown[]): number[] {
    return this.idsOf([...this.own.values()].flatMap((copy) => pick(copy)));
  }

  private idsOf(values: unknown[]): number[] {
    return values.flatMap((value) => this.snapshot.nodeOf(value) ?? []);
  }

  private isOwnInstance(id: number): boolean {
    const { snapshot } = this;
    const [node, value] = [snapshot.nodes[id], snapshot.values[id]];
    if (node?.type !== 'value' || node.prototype === undefined || kindNamed(node.kind).isFacade) return false;
    return isObject(value) && this.own.has(snapshot.idOf(classesOf(value)[0]) ?? -1);
  }

  private flood(
    roots: number[],
    enters: (id: number) => boolean,
    partsOf = (id: number): number[] => idsIn(this.snapshot.nodes[id]),
  ): Set<number> {
    const reached = new Set(roots);
    const entered = new Set<number>();
    // The loop also meets what it adds.
    for (const id of reached) {
      if (!enters(id)) continue;
      entered.add(id);
      for (const next of partsOf(id)) reached.add(next);
    }
    return entered;
  }

  private isPackages(id: number): boolean {
    const { nodes, values, copied } = this.snapshot;
    const [node, value] = [nodes[id], values[id]];
    if (node?.type === 'function') return copied.has(id);
    if (node?.type !== 'value' || !isObject(value) || kindNamed(node.kind).isFacade) return false;
    if (foreignOwnerOf(value) ?? isCoverage(value)) return true;
    if (!kindNamed(node.kind).isOrdinary) return false;
    // An object without a class is a package's if that gave it methods, which reach it as `this` or by name.
    const isNamed = this.namedByPackages.has(id);
    const holders = classesOf(value).length > 1 ? [value] : [value, ...prototypesOf(value).slice(0, -1)];
    const methods = holders.flatMap((holder) => (isModule(holder) && !isNamed ? [] : functionsOf(holder)));
    return methods.some((fn) => (isNamed || /\bthis\b/.test(sourceOf(fn))) && foreignCodeOf(fn));
  }
}
