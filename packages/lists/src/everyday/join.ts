import { invalidArgument } from '@rakuish/containers/internal';
import { checkNoMore } from '../checks';
import { Operation, type Kind } from './operation';
import { Collected, writeCollecting } from './to-array';
import type { Ending } from './typing';

class Joining extends Collected {
  constructor(private readonly separator: string) {
    super();
  }

  override result(): string {
    return this.items.join(this.separator);
  }
}

const JOIN: Kind<string> = {
  name: 'join',
  gives: 'result',
  keepsAll: true,
  start: ({ argument }) => new Joining(argument),
  write: writeCollecting,
};

/**
 * The values as text, as an array's `join` writes them. The default separator is a comma.
 * @example
 * pipe([1, null, 3], join()); // => 1,,3
 */
export function join(separator = ','): Ending<unknown, string> {
  checkNoMore('join', arguments.length, 1);
  if (typeof separator !== 'string') throw invalidArgument('The separator of join', 'a string', separator);
  return new Operation(JOIN, [], separator);
}
