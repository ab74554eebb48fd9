import { RakuError } from '@rakuish/containers';
import { invalidArgument, isIterable } from '@rakuish/containers/internal';
import { isThenable } from '../feeds/feed';
import { isAsyncSource, type AsyncSource } from '../feeds/open-source';

export type Source = Iterable<unknown> | AsyncSource;

export function checkIterable(what: string, given: unknown): Iterable<unknown> {
  if (isIterable(given) || typeof given === 'string') return given;
  throw invalidArgument(
    what,
    isAsyncSource(given) ? 'iterable without waiting (or use pipeAsync)' : 'iterable',
    given,
  );
}

/** Where it may be async. */
export function checkSource(what: string, given: unknown): Source {
  if (isAsyncSource(given) || isIterable(given) || typeof given === 'string') return given;
  const advice = isThenable(given) ? '; await the promise first' : '';
  throw invalidArgument(what, `an iterable, an async iterable or a stream${advice}`, given);
}

export const cannotReadAll = (name: string): RakuError =>
  new RakuError(
    'X::Cannot::Lazy',
    `Cannot run ${name} on a lazy list, which may never end; take(count) first`,
  );
