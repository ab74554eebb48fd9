import { notSendable, REMEDIES } from '../../errors';
import { anyArguments } from '../any-arguments';
import { assignPrivates, type Assignment } from '../inspect/assign-privates';
import { expectArray, expectObject } from '../../invariants';
import { classOwning, type AnyFunction } from '../../reflection';
import { messageOf } from '../../thrown';
import type { Decoder } from '../transfer/decoder';
import { kindNamed } from '../transfer/kinds/table';
import type { ValueNode } from '../transfer/wire';

const cannotReturn = (reason: string): Error => notSendable('a result', reason, REMEDIES.plainResult);

/**
 * Makes a batch's results that have `#private` fields. Only a class's own constructor can give an object those, so it
 * is called with the arguments that it had in the worker, and the fields are then set to what they had become.
 */
export class Reconstruction {
  private readonly assignments: Assignment[] = [];
  private readonly underWay = new Set<ValueNode>();

  constructor(private readonly decoder: Decoder) {}

  make(node: ValueNode): object {
    const { decoder } = this;
    const { privates = [] } = node;
    const kind = kindNamed(node.kind);
    if (this.underWay.has(node))
      throw cannotReturn("it has #private fields, and is part of its own constructor's arguments");
    this.underWay.add(node);
    const owner = decoder.functionAt(privates.at(-1)?.[0]);
    const given = node.constructedWith ? expectArray(decoder.filled(node.constructedWith)) : anyArguments();
    const made = construct(owner, given, classOwning(decoder.objectAt(node.prototype)) ?? owner);
    // What the constructor has made permanent stays as it is.
    node.properties = node.properties?.filter(
      ([key]) => Reflect.getOwnPropertyDescriptor(made, decoder.keyAt(key))?.configurable !== false,
    );
    decoder.later(() => {
      const kept = new Set(node.properties?.map(([key]) => decoder.shell(key)));
      if (kind.isOrdinary)
        for (const key of Reflect.ownKeys(made)) if (!kept.has(key)) Reflect.deleteProperty(made, key);
      for (const [, names, values] of privates)
        names.forEach((name, i) =>
          this.assignments.push({ target: made, name, value: decoder.shell(values[i]) }),
        );
    });
    kind.clear?.(made);
    return made;
  }

  finish(): void {
    if (!assignPrivates(this.assignments))
      throw cannotReturn(
        'its #private fields cannot be set from outside, as when two of its classes use one name',
      );
  }
}

function construct(owner: AnyFunction, given: unknown[], target: AnyFunction): object {
  try {
    return expectObject(Reflect.construct(owner, given, target));
  } catch (error) {
    throw cannotReturn(
      `it has #private fields, and its constructor threw when the calling thread ran it again (${messageOf(error)})`,
    );
  }
}
