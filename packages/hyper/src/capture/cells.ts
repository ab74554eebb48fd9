import { notSendable } from '../errors';
import { UNINITIALISED } from '../inspect/scopes';
import type { Encoder } from '../transfer/encoder';
import type { Path } from '../transfer/path';
import type { Ref } from '../transfer/wire';
import { sharersOf, type Mention } from './sharing';

export interface Binding extends Mention {
  /** The node that has it. */
  id: number;
  path: Path;
  /** The value, as this one uses it. */
  ref: Ref;
  /** Makes the node use the cell in place of the value. */
  useCell(cell: Ref): void;
  isLocal?: boolean;
  cell?: number;
}

/** Gives each variable that captured code assigns to one cell, which all the functions that name it share. */
export class Cells {
  /** By each cell's node: the functions that assign to it, and whether it is one call's rather than a module's. */
  readonly variables = new Map<number, { name: string; writers: object[]; isLocal: boolean }>();
  private readonly byValue = new Map<unknown, Binding[]>();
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
    const added = this.unsettled.splice(0);
    for (const binding of added) {
      const alike = this.byValue.get(binding.value);
      if (alike) alike.push(binding);
      else this.byValue.set(binding.value, [binding]);
    }
    // Earlier writers come first, so that a new function joins the cell that they have.
    const values = new Set(added.map(({ value }) => value));
    for (const alike of [...values].map((value) => this.byValue.get(value) ?? [])) {
      for (const writer of alike.filter(({ isWritten }) => isWritten)) {
        if (writer.id < start)
          this.join(
            writer,
            alike.filter(({ id, cell }) => id >= start && cell === undefined),
          );
        else if (writer.cell === undefined)
          this.join(
            writer,
            alike.filter(({ cell }) => cell === undefined),
            start,
          );
      }
    }
    for (const binding of added)
      if (binding.value === UNINITIALISED && binding.cell === undefined) this.join(binding, [binding]);
  }

  private join(writer: Binding, candidates: Binding[], start = 0): void {
    const sharers = sharersOf(writer, candidates);
    if (sharers.some(({ id }) => id < start)) {
      const reason = `it assigns to ${writer.name}, which the callback has taken along already`;
      throw notSendable(
        "an item's function",
        reason,
        'Name that function in the callback, or pass plain data',
      );
    }
    const cell = writer.cell ?? this.addCell(writer);
    const variable = this.variables.get(cell) ?? {
      name: writer.name,
      writers: [],
      isLocal: !!writer.isLocal,
    };
    this.variables.set(cell, variable);
    for (const binding of sharers) {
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
