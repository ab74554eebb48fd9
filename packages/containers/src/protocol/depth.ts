import { RakuError } from './errors';

export function tooDeep(how: string, cause?: unknown): RakuError {
  return new RakuError(
    'X::Data::TooDeep',
    `Cannot check a value that ${how}; flatten it, or check it a level at a time`,
    { cause },
  );
}

/** `error`, unless it is the engine's stack overflow, which becomes an error that says what happened. */
export function explained(error: unknown): unknown {
  // Firefox has a class of its own for it.
  const isOverflow = error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
  return isOverflow ? tooDeep('contains itself, or is nested too deeply for the call stack', error) : error;
}
