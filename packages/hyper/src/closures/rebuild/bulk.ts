import { expectPresent } from '../../invariants';
import { setOwn } from '../../reflection';
import type { Decoder } from '../transfer/decoder';
import type { NodeTable } from '../transfer/flat-nodes';
import { namedKeysOf } from '../transfer/kinds/collections';
import { isBulk, type ValueNode } from '../transfer/wire';

/** What an ordinary record or array held, if it has changed. Without `keys`, it is an array. */
export interface Departure {
  id: number;
  value: object;
  keys: readonly string[] | undefined;
  held: unknown[];
}

type Parts = Record<PropertyKey, unknown>;

/**
 * The ordinary records and arrays among some nodes, of which a large table is made. They are filled from the flat nodes
 * and compared with them, so that they take no memory besides their own.
 */
export class Bulk {
  /** The indices of those that are known to have changed. */
  private readonly departed = new Set<number>();

  constructor(
    readonly table: NodeTable,
    /** The id of the first node. */
    readonly first: number,
    private readonly decoder: Decoder,
  ) {}

  /** The head of node `id`, if it is one of these. */
  headOf(id: number): (ValueNode & { data?: string[] }) | undefined {
    const head = this.table.headAt(id - this.first);
    const isOurs = head.type === 'value' && isBulk(head) && this.table.countAt(id - this.first) >= 0;
    // The data of a record is its keys, and an array has none.
    return isOurs ? (head as ValueNode & { data?: string[] }) : undefined;
  }

  /** What the kinds `record` and `array` do to fill one. */
  fill(id: number): void {
    const head = expectPresent(this.headOf(id), 'a record or an array');
    const target = this.valueAt(id);
    const count = this.table.countAt(id - this.first);
    const keys = head.data;
    for (let i = 0; i < count; i++) {
      if (keys) setOwn(target, keys[i] ?? i, this.partAt(id, i));
      else target[i] = this.partAt(id, i);
    }
    if (head.prototype !== undefined) this.decoder.applySurface(target, head);
  }

  /** Those that have changed since the last call. How each has is then for `WriteGuard` to follow. */
  takeChanged(): Departure[] {
    const changed: Departure[] = [];
    for (let id = this.first; id < this.first + this.table.length; id++) {
      const head = this.headOf(id);
      if (!head || this.departed.has(id) || this.isAsFilled(id, head.data)) continue;
      this.departed.add(id);
      const held = Array.from({ length: this.table.countAt(id - this.first) }, (_, i) => this.partAt(id, i));
      changed.push({ id, value: this.valueAt(id), keys: head.data, held });
    }
    return changed;
  }

  private isAsFilled(id: number, keys: readonly string[] | undefined): boolean {
    const value = this.valueAt(id);
    const count = this.table.countAt(id - this.first);
    if (Array.isArray(value)) {
      if (value.length !== count || namedKeysOf(value).length) return false;
    } else {
      const now = Reflect.ownKeys(value);
      if (now.length !== count || now.some((key, i) => key !== keys?.[i])) return false;
    }
    for (let i = 0; i < count; i++) if (!Object.is(value[keys?.[i] ?? i], this.partAt(id, i))) return false;
    return true;
  }

  private valueAt(id: number): Parts {
    // It was made as an empty object or array.
    return this.decoder.shell([~id]) as Parts;
  }

  private partAt(id: number, offset: number): unknown {
    return this.decoder.shell(this.table.partAt(id - this.first, offset));
  }
}
