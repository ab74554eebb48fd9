// The user's tests, and the ones that would pass whatever they were given.
import { RakuError } from '../protocol/errors';
import { isAsyncFunction, isFunction, isRakuValue } from '../protocol/guards';
import { so } from '../protocol/truth';

const USE_SCHEMA = 'use schema(s), which makes a type of a zod, valibot or ArkType schema';

const asyncTest = (): RakuError =>
  new RakuError(
    'X::TypeCheck::Argument',
    'A test must not be async, since its promise would pass for true; await the answer before the call',
  );

/** Whether it is another library's Standard Schema. */
export function isForeignSchema(value: unknown): boolean {
  const mayHaveFields = (typeof value === 'object' && value !== null) || typeof value === 'function';
  return mayHaveFields && '~standard' in value && !isRakuValue(value);
}

export function refuseSchema(given: unknown): void {
  if (isForeignSchema(given))
    throw new RakuError('X::TypeCheck::Argument', `A schema is neither a type nor a test; ${USE_SCHEMA}`);
}

/** A `where`, at the place where it is declared. */
export function checkTest(test: unknown): unknown {
  if (isAsyncFunction(test)) throw asyncTest();
  refuseSchema(test);
  return test;
}

/** What `safeParse`, `validate` or an ArkType gives for a bad value. */
function isFailedParse(verdict: {
  success?: unknown;
  issues?: unknown;
  error?: { issues?: unknown };
}): boolean {
  if (verdict.success === false) return Array.isArray(verdict.issues ?? verdict.error?.issues);
  if (!Array.isArray(verdict.issues) || !verdict.issues.length) return false;
  return Array.isArray(verdict) || Object.keys(verdict).every((key) => /^(issues|value|typed)$/.test(key));
}

/** Whether what a test gave counts as true. */
export function passed(verdict: unknown): boolean {
  if (typeof verdict !== 'object' || verdict === null) return so(verdict);
  if ('then' in verdict && isFunction(verdict.then)) {
    // Nobody else will see it reject.
    if (verdict instanceof Promise) verdict.catch(() => undefined);
    throw asyncTest();
  }
  if (!isFailedParse(verdict)) return so(verdict);
  throw new RakuError(
    'X::TypeCheck::Argument',
    `A test gave the result of a failed parse, which is an object and so would pass for true; ${USE_SCHEMA}`,
  );
}
