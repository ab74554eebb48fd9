import { converts, isOpaque } from '@rakuish/containers/internal';
import type { Parameter } from './parameter';

/** Whether the body gets the very value that the precheck has left. With `isTaken`, that has converted any data already. */
export function isPassedOn(parameter: Parameter, isTaken = false): boolean {
  const { positional, readonly, takesUndefined, coerceType, nominal } = parameter;
  const isFinished = isTaken || !(isOpaque(nominal) || converts(nominal));
  return positional && readonly && isFinished && !coerceType && !takesUndefined;
}
