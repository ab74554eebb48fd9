import { types } from 'node:util';
import { isModule, isObject, memberOfModule, prototypeOf, slotOf } from '../../reflection';
import type { Usage } from '../source/usage';
import { kindNamed, kindNameOf } from '../transfer/kinds/table';
import { step, type Path } from '../transfer/path';
import {
  CONFIGURABLE,
  ENUMERABLE,
  LIVE,
  WRITABLE,
  type Property,
  type Ref,
  type ValueNode,
} from '../transfer/wire';
import { mayUseThis } from './receivers';
import type { SnapshotParts } from './snapshot-parts';

/** Its members are read as they are now, where any other object's getters travel as code. */
const isNamespace = (value: object): boolean => value === globalThis || isModule(value);

interface Part {
  id: number;
  properties: Property[];
  keys: Set<string>;
}

/** Of an object that is used only by member, just those members travel: one copy, with all that any function uses. */
export class MemberEncoder {
  private readonly parts = new Map<unknown, Part>();

  constructor(private readonly whole: SnapshotParts) {}

  referAsUsed(value: unknown, usage: Usage, path: Path): Ref {
    const { encoder } = this.whole;
    if (isObject(value)) this.whole.noteUse(value, usage, path);
    if (usage.isWhole || !isObject(value) || !this.isDivisible(value, usage))
      return encoder.refer(value, path);
    const part = this.parts.get(value) ?? this.start(value, path);
    for (const [key, used] of usage.members) this.addMember(value, part, key, used, path);
    return encoder.refTo(part.id);
  }

  idOfPart(value: unknown): number | undefined {
    return this.parts.get(value)?.id;
  }

  /** The node that has part of `value`, which must now have all of it. */
  takeOver(value: unknown): number | undefined {
    const id = this.parts.get(value)?.id;
    if (id !== undefined) this.parts.delete(value);
    return id;
  }

  describeModule(module: object, id: number, path: Path): ValueNode {
    const properties = Reflect.ownKeys(module).flatMap((key) => {
      const held = memberOfModule(module, key);
      const at = step(path, module, key);
      return held
        ? [this.exported(module, id, key, held[0], this.whole.encoder.refer(held[0], at), at)]
        : this.getterOf(module, key, path);
    });
    return {
      type: 'value',
      kind: 'object',
      properties,
      ...this.whole.encoder.surfaceOf(module, [], path, Object.prototype),
      lock: undefined,
    };
  }

  private isDivisible(value: object, usage: Usage): boolean {
    if (types.isProxy(value) || this.whole.isSettled(value))
      return value === globalThis && !this.whole.encoder.hasWhole(value);
    const isOpen = isNamespace(value);
    if (!isOpen && !kindNamed(kindNameOf(value)).isDivisible) return false;
    const seesOwner = (fn: unknown): boolean => mayUseThis(fn, this.whole.reader);
    return [...usage.members].every(([name, { isMethod }]) => {
      const held = isOpen && memberOfModule(value, name);
      if (held) return !isMethod || !seesOwner(held[0]);
      if (types.isModuleNamespaceObject(value)) return true;
      const slot = slotOf(value, name);
      if (!slot) return !(name in value) && !types.isProxy(prototypeOf(value));
      if (slot.get && isMethod) return false;
      return !seesOwner(slot.get) && !seesOwner(slot.set) && !(isMethod && seesOwner(slot.value));
    });
  }

  private start(value: object, path: Path): Part {
    const properties: Property[] = [];
    const node: ValueNode = { type: 'value', kind: 'object', properties };
    if (!prototypeOf(value)) node.prototype = null;
    const part = {
      id: this.whole.encoder.add(value, path, () => node),
      properties,
      keys: new Set<string>(),
    };
    this.parts.set(value, part);
    return part;
  }

  private addMember(owner: object, part: Part, key: string, usage: Usage, from: Path): void {
    const { encoder } = this.whole;
    const path = { ...step(from, owner, key), isDirect: from.isDirect };
    const isNew = !part.keys.has(key);
    part.keys.add(key);
    if (isNamespace(owner)) {
      const held = memberOfModule(owner, key);
      const ref = this.referAsUsed(held?.[0], usage, path);
      if (isNew)
        part.properties.push(
          ...(held
            ? [this.exported(owner, part.id, key, held[0], ref, path)]
            : this.getterOf(owner, key, from)),
        );
      return;
    }
    const slot = slotOf(owner, key);
    if (!slot) return;
    if (!('value' in slot)) {
      if (isNew) part.properties.push(...encoder.propertiesOf(owner, [key], from));
      return;
    }
    const ref = this.referAsUsed(slot.value, usage, path);
    if (isNew) part.properties.push([key, (slot.writable ? WRITABLE : 0) | ENUMERABLE | CONFIGURABLE, ref]);
  }

  private getterOf(module: object, key: PropertyKey, path: Path): Property[] {
    const hasGetter = !types.isModuleNamespaceObject(module) && slotOf(module, key)?.get;
    return hasGetter ? this.whole.encoder.propertiesOf(module, [key], path) : [];
  }

  /** An export follows its variable, should captured code assign to that. */
  private exported(
    module: object,
    id: number,
    key: PropertyKey,
    value: unknown,
    ref: Ref,
    path: Path,
  ): Property {
    const { encoder, cells } = this.whole;
    const slot = slotOf(module, key);
    const property: Property = [
      encoder.refer(key, path),
      WRITABLE | CONFIGURABLE | (slot?.enumerable ? ENUMERABLE : 0),
      ref,
    ];
    const useCell = (cell: Ref): void => {
      property[1] |= LIVE;
      property[2] = cell;
    };
    const isLive = module !== globalThis && (!!slot?.get || types.isModuleNamespaceObject(module));
    if (isLive && typeof key === 'string')
      cells.add({
        holder: module,
        name: key,
        value,
        isWritten: false,
        isExport: true,
        id,
        path,
        ref,
        useCell,
      });
    return property;
  }
}
