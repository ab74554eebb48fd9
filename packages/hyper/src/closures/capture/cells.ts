import { notSendable } from '../../errors';
import { UNINITIALISED } from '../inspect/scopes';
import type { Encoder } from '../transfer/encoder';
import type { Path } from '../transfer/path';
import type { Ref } from '../transfer/wire';
import { grouped, writtenVariablesOf, type Mention } from './sharing';

export interface Binding extends Mention {
  /** The node that has it. */
  id: number;
  path: Path;
  /** The value, as this one uses it. */
  ref: Ref;
  /** Makes the node use the cell in place of the value. */
  useCell(cell: Ref): void;
  cell?: number;
}

export interface CellVariable {
  name: string;
  /** The functions that assign to it. */
  writers: object[];
  /** Whether it is one call's, rather than a module's. */
  isLocal: boolean;
}

/** Gives each variable that captured code assigns to one cell, which all the functions that name it share. */
export class Cells {
  /** By each cell's node. */
  readonly variables = new Map<number, CellVariable>();
  /** The callbacks' own, by value. An item's functions are set beside these, and not beside other items'. */
  private first = new Map<unknown, Binding[]>();
  private unsettled: Binding[] = [];

  constructor(private readonly encoder: Encoder) {}

  add(binding: Binding): void {
    this.unsettled.push(binding);
  }

  /** Forgets what has been added since the last `settle`. */
  rollBack(): void {
    this.unsettled = [];
  }

  /** Call it once all the functions are known. Those before `start` may have been sent, and cannot change. */
  settle(start: number): void {
    const added = grouped(this.unsettled.splice(0), ({ value }) => value);
    for (const [value, bindings] of added) {
      const alike = bindings.concat(this.first.get(value) ?? []);
      if (alike.some(({ isWritten }) => isWritten))
        for (const sharers of writtenVariablesOf(alike)) this.join(sharers, start);
    }
    for (const binding of added.get(UNINITIALISED) ?? []) this.join([binding], start);
    if (!start) this.first = added;
  }

  private join(sharers: Binding[], start: number): void {
    const joining = sharers.filter(({ cell }) => cell === undefined);
    const [newcomer] = joining;
    if (!newcomer) return;
    const { name, isLocal = false } = sharers.find(({ isWritten }) => isWritten) ?? newcomer;
    if (joining.some(({ id }) => id < start)) {
      const reason = `it assigns to ${name}, a variable of which the workers have had a copy since the run started`;
      throw notSendable(
        "an item's function",
        reason,
        'Mention that function in the callback, so that they are sent together, or pass plain data as items',
      );
    }
    const cell = sharers.find((binding) => binding.cell !== undefined)?.cell ?? this.addCell(newcomer);
    const variable = this.variables.get(cell) ?? { name, writers: [], isLocal };
    this.variables.set(cell, variable);
    for (const binding of joining) {
      binding.cell = cell;
      binding.useCell(this.encoder.refTo(cell));
      if (binding.isWritten) variable.writers.push(binding.holder);
    }
  }

  private addCell({ name, value, ref, path }: Binding): number {
    return this.encoder.add(undefined, path, () => ({
      type: 'cell',
      name,
      parts: value === UNINITIALISED ? undefined : [ref],
    }));
  }
}
