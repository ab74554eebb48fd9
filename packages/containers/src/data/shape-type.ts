import { braced, type Constants } from '../code-generation';
import { isIdentifier } from '../print/layouts';
import { sketch } from '../protocol/brief';
import { isFunction, isPlainData, isRakuValue } from '../protocol/guards';
import { CONTAINER, FAILURE, JUNCTION, kindOf, NAMED_ARGS, ONE_SHOT, TYPE } from '../protocol/kinds';
import { Associative, Mu } from '../types/built-in';
import { toType } from '../types/classes';
import type { Report } from '../types/report';
import { refuse, REFUSED } from '../types/take';
import type { Type } from '../types/type';
import { isPrimitiveType } from '../types/write-tests';
import { CheckWriter, type Written } from './check-writer';
import { DataType, takePart } from './data-type';
import { isDataType, isLiteralType, isShape } from './guards';
import { areDisjoint } from './narrowness';

export interface Field {
  name: string | symbol;
  type: Type;
}

/** Values of this library that stand for others. Their own fields are no data. */
const STAND_INS = /* @__PURE__ */ (() => CONTAINER | FAILURE | JUNCTION | NAMED_ARGS | ONE_SHOT | TYPE)();

/** What holds its contents elsewhere than in fields, and so would pass for an object in which all are absent. */
const isCollection = (value: object): boolean => Symbol.iterator in value || isRakuValue(value);

/** A field with a name such as `constructor`, which is absent although every object inherits one. */
function uninherited(value: object, name: PropertyKey): unknown {
  const part: unknown = Reflect.get(value, name);
  return Object.hasOwn(value, name) || !isFunction(part) || !isPlainData(value) ? part : undefined;
}

const read = (value: object, name: PropertyKey): unknown =>
  name in Object.prototype ? uninherited(value, name) : Reflect.get(value, name);

const isTag = ({ type }: Field): boolean => isLiteralType(type);

/** Whether `undefined` may pass for it, as far as can be told without running the user's code. */
function mayBeAbsent({ nominal, refinement }: Type): boolean {
  if (refinement.definiteness) return false;
  if (!isDataType(nominal)) return nominal.holds(undefined);
  if ('define' in nominal || 'schema' in nominal) return true;
  return (
    nominal.alternatives?.().some(mayBeAbsent) ?? (isLiteralType(nominal) && nominal.literal === undefined)
  );
}

const nameOf = ({ name, type }: Field): string => `${isIdentifier(name) ? name : sketch(name)}: ${type.name}`;

export class ShapeType extends DataType {
  /** The literal ones first: they tell shapes apart, and spare the others' tests a value of the wrong kind. */
  readonly fields: readonly Field[];
  private readonly requiresField: boolean;

  constructor(fields: readonly Field[]) {
    const name = fields.length ? `{ ${fields.map(nameOf).join(', ')} }` : '{}';
    super(
      name,
      [Associative, toType(Object)],
      fields.map(({ type }) => type),
    );
    this.fields = [...fields.filter(isTag), ...fields.filter((field) => !isTag(field))];
    this.requiresField = !fields.every(({ type }) => mayBeAbsent(type));
  }

  override get tags(): [PropertyKey, unknown][] {
    return this.fields.flatMap(({ name, type }): [PropertyKey, unknown][] =>
      isLiteralType(type) && type.literal !== undefined ? [[name, type.literal]] : [],
    );
  }

  private hasFields(value: unknown): value is object {
    if (typeof value !== 'object' || value === null || kindOf(value) & STAND_INS) return false;
    return this.requiresField || !isCollection(value);
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    if (!this.hasFields(value)) return refuse(this, value, report);
    const results: unknown[] | undefined = this.converts ? [] : undefined;
    let isChanged = false;
    let isRefused = false;
    for (const { name, type } of this.fields) {
      const part = read(value, name);
      const taken = takePart(type, part, name, report);
      isRefused ||= taken === REFUSED;
      if (isRefused && (!report || report.isFull)) break;
      isChanged ||= !Object.is(taken, part);
      results?.push(taken);
    }
    if (isRefused) return REFUSED;
    return results && isChanged ? this.copyWith(value, results) : value;
  }

  /** The declared fields are set even where they have not changed, as they may have come from getters. */
  private copyWith(value: object, results: unknown[]): object {
    const copy: Record<PropertyKey, unknown> = { ...value };
    this.fields.forEach(({ name }, i) => {
      if (results[i] !== undefined || Object.hasOwn(copy, name)) copy[name] = results[i];
    });
    return copy;
  }

  /** With a `knownTag`, the value is an object that has that literal field right. */
  override write(writer: CheckWriter, value: string, refusal: string, knownTag?: PropertyKey): Written {
    const { constants } = writer;
    const parts = this.fields.map(({ name, type }) => {
      const [key, part] = [constants.name('key', name), constants.fresh('field')];
      const reading =
        name in Object.prototype
          ? `${constants.name('read', uninherited)}(${value}, ${key})`
          : `${value}[${key}]`;
      if (name === knownTag) return { key, part: reading, result: reading, code: [] };
      const { code, result } = writer.check(type, part, refusal);
      return { key, part, result, code: [`const ${part} = ${reading};`, code] };
    });
    const tagCount = this.fields.filter(isTag).length;
    const checks = [
      knownTag === undefined && `if (typeof ${value} !== 'object' || ${value} === null) ${refusal}`,
      parts.slice(0, tagCount).map(({ code }) => code),
      // After the tags, where the engine has seen only objects of this shape.
      `if (${value}[KIND] & ${STAND_INS} /* STAND_INS */) ${refusal}`,
      !this.requiresField && `if (Symbol.iterator in ${value} || ${value}[KIND]) ${refusal}`,
      parts.slice(tagCount).map(({ code }) => code),
    ];
    const changes = parts.filter(({ part, result }) => part !== result);
    if (!changes.length) return { code: checks, result: value };
    const copy = constants.fresh('copy');
    const copying = braced(
      `if (${changes.map(({ part, result }) => `!Object.is(${result}, ${part})`).join(' || ')})`,
      `${copy} = { ...${value} };`,
      parts.map(
        ({ key, result }) =>
          `if (${result} !== undefined || Object.hasOwn(${copy}, ${key})) ${copy}[${key}] = ${result};`,
      ),
    );
    return { code: [checks, `let ${copy} = ${value};`, copying], result: copy };
  }

  /** Its check, as a part of other generated code. */
  inline(constants: Constants, value: string, refusal: string, knownTag?: PropertyKey): Written {
    return this.write(new CheckWriter(constants), value, refusal, knownTag);
  }

  private typeOfField(wanted: PropertyKey): Type | undefined {
    return this.fields.find(({ name }) => name === wanted)?.type;
  }

  override contains(other: DataType, isWithin: (narrow: Type, wide: Type) => boolean): boolean {
    return (
      isShape(other) &&
      this.fields.every(({ name, type }) => {
        const theirs = other.typeOfField(name);
        return theirs !== undefined && isWithin(theirs, type);
      })
    );
  }

  override excludes(other: Type): boolean {
    if (!isShape(other)) return isPrimitiveType(other);
    return this.fields.some(({ name, type }) => areDisjoint(type, other.typeOfField(name) ?? Mu));
  }

  override resembles(value: unknown): boolean {
    return (
      this.hasFields(value) && this.tags.every(([name, literal]) => Object.is(read(value, name), literal))
    );
  }
}
