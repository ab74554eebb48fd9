// Version 1 of the interface at standardschema.dev, by which libraries use each other's schemas.
import { RakuError } from '../protocol/errors';
import { describeIssue, type TypeIssue } from './report';
import { issuesOf, REFUSED, take } from './take';
import type { Type } from './type';

/** What a Standard Schema answers. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly TypeIssue[] };

/** The `~standard` property of a type. */
export interface StandardProperties<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Output>;
  /** For the type checker alone. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

const MOST_ISSUES = 100;

export function validate(type: Type, given: unknown): StandardResult<unknown> {
  try {
    const value = take(type, given);
    return value === REFUSED ? { issues: issuesOf(type, given, MOST_ISSUES) } : { value };
  } catch (error) {
    // Whoever validates expects an answer for any input.
    if (error instanceof RakuError && error.code === 'X::Data::TooDeep')
      return { issues: [{ message: error.message, path: [] }] };
    throw error;
  }
}

export function parse(type: Type, given: unknown): unknown {
  const value = take(type, given);
  if (value !== REFUSED) return value;
  const issues = issuesOf(type, given, MOST_ISSUES);
  const [first, ...others] = issues.map(describeIssue);
  const more = others.length ? `; its issues property lists ${others.length} more` : '';
  throw Object.assign(new RakuError('X::TypeCheck', `The value does not fit: ${first}${more}`), { issues });
}
