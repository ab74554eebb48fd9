import { RakuError } from '@rakuish/containers';
import { checkOperation, type Operation } from '../everyday/operation';

export function checkOperations(given: unknown[]): asserts given is Operation[] {
  for (let i = 0; i < given.length; i++) {
    const { kind } = checkOperation(given[i]);
    if (kind.gives === 'result' && i < given.length - 1)
      throw new RakuError('X::TypeCheck::Argument', `${kind.name} ends a pipe, so nothing can follow it`);
  }
}

export const hasEnding = (operations: readonly Operation[]): boolean =>
  operations[operations.length - 1]?.kind.gives === 'result';

export const readTwice = (): RakuError =>
  new RakuError('X::Seq::Consumed', 'Cannot read a pipe twice; to read it again, end it with toArray()');
