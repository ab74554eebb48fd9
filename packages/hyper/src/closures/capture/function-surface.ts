// What a function has besides its code: its properties, those of its `prototype`, and its static #private fields.
import { types } from 'node:util';
import { privateFieldsOf } from '../inspect/internals';
import { classOwning, isEnginesKey, isObject, prototypeOf, slotOf } from '../../reflection';
import type { Analysis } from '../source/analysis';
import type { Encoder } from '../transfer/encoder';
import { intrinsicAddress } from '../transfer/intrinsics';
import { step, type Path } from '../transfer/path';
import type { FunctionNode, Surface } from '../transfer/wire';
import type { CopiedFunction } from './copied-function';
import { declaredKeysOf } from './methods';

/** The keys that neither its class's code nor the engine gives `owner`. */
function addedKeysOf(owner: object, analysis: Analysis, implied: PropertyKey[]): PropertyKey[] {
  const declared = analysis.form === 'class' ? declaredKeysOf(owner, analysis) : [];
  return Reflect.ownKeys(owner).filter((key) => !implied.includes(key) && !declared.includes(key));
}

/** Its `prototype`, if that is still the one that came with it. */
function ownPrototypeOf({ fn, analysis }: CopiedFunction): object | undefined {
  const prototype = slotOf(fn, 'prototype')?.value;
  if (!isObject(prototype)) return undefined;
  return analysis.form === 'class' || classOwning(prototype) === fn ? prototype : undefined;
}

/** What it inherits from, if making it again gives it that anyway. */
function usualParentOf({ fn, analysis }: CopiedFunction): unknown {
  const above = prototypeOf(fn);
  const isUsual =
    analysis.extendsParent ||
    above === Function.prototype ||
    (!!intrinsicAddress(above) && typeof above !== 'function');
  return isUsual ? above : undefined;
}

function instanceSurfaceOf(
  instances: object,
  { fn, analysis }: CopiedFunction,
  path: Path,
  encoder: Encoder,
): Surface {
  const { value, enumerable } = slotOf(instances, 'constructor') ?? {};
  const keys = addedKeysOf(instances, analysis, value === fn && !enumerable ? ['constructor'] : []);
  return encoder.surfaceOf(instances, keys, step(path, fn, 'prototype'), Object.prototype);
}

export function addSurfaces(node: FunctionNode, copy: CopiedFunction, path: Path, encoder: Encoder): void {
  const { fn, analysis } = copy;
  const instances = ownPrototypeOf(copy);
  const implied = ['caller', 'arguments'].filter((key) => isEnginesKey(fn, key));
  const name = slotOf(fn, 'name');
  if (typeof name?.value === 'string' && !name.writable) {
    node.name = name.value;
    implied.push('name');
  }
  if (slotOf(fn, 'length')?.value === analysis.length) implied.push('length');
  if (instances ?? types.isGeneratorFunction(fn)) implied.push('prototype');
  Object.assign(node, encoder.surfaceOf(fn, addedKeysOf(fn, analysis, implied), path, usualParentOf(copy)));
  if (instances) {
    const surface = instanceSurfaceOf(instances, copy, path, encoder);
    if (analysis.form === 'class' || Object.keys(surface).length) node.instances = surface;
  }
  if (analysis.privates?.statics.length) {
    const fields = new Map(privateFieldsOf(fn));
    node.statics = analysis.privates.statics.map((key) =>
      encoder.refer(fields.get(key), step(path, fn, key)),
    );
  }
}
