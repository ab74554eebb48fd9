// By their members, so that those of another installed copy pass too.
import type { Type } from '../types/type';
import type { DataType } from './data-type';
import type { LiteralType } from './literal';
import type { ShapeType } from './shape-type';

export const isDataType = (type: Type): type is DataType => type.takeData !== undefined;
export const isLiteralType = (type: Type): type is LiteralType => 'literal' in type;

export function isOpaque(type: Type): boolean {
  const { nominal, refinement } = type;
  return refinement.tests.length > 0 || !!refinement.convert || (isDataType(nominal) && nominal.isOpaque);
}

export function converts(type: Type): boolean {
  const { nominal, refinement } = type;
  return !!refinement.convert || (isDataType(nominal) && nominal.converts);
}

export const isShape = (type: Type): type is ShapeType => 'fields' in type;
