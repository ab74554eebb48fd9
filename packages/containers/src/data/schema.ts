import { invalidArgument, RakuError } from '../protocol/errors';
import { isAsyncFunction, isFunction } from '../protocol/guards';
import { Any } from '../types/built-in';
import type { Report } from '../types/report';
import { REFUSED } from '../types/take';
import type { Picky, Type } from '../types/type';
import { DataType } from './data-type';
import type { DataTypeOf } from './typing';

/** A schema of zod, valibot, ArkType or any other library that follows Standard Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

interface Answer {
  value?: unknown;
  issues?: Iterable<{ message: string; path?: Iterable<PropertyKey | { key: PropertyKey }> }>;
}

const asyncSchema = (vendor: string): RakuError =>
  new RakuError(
    'X::TypeCheck::Argument',
    `This ${vendor} schema is async, but a type must answer at once; await its own parse before the call`,
  );

/** zod answers with a promise whenever it has thrown, too. Its `safeParse` tells the two apart. */
function rethrowOwnError(schema: object, value: unknown): void {
  try {
    if ('safeParse' in schema && isFunction(schema.safeParse)) schema.safeParse(value);
  } catch (error) {
    if (!/async/i.test(String(error))) throw error;
  }
}

export class SchemaType extends DataType {
  constructor(readonly schema: StandardSchema) {
    super(`schema(${schema['~standard'].vendor})`, [Any], [], { isOpaque: true, converts: true });
  }

  private answerFor(value: unknown): Answer {
    const standard = this.schema['~standard'];
    const answer = standard.validate(value);
    if (typeof answer !== 'object' || answer === null)
      throw invalidArgument(`What a ${standard.vendor} schema answers`, '{ value } or { issues }', answer);
    if (!('then' in answer)) return answer;
    // Nobody else will see it reject.
    Promise.resolve(answer).catch(() => undefined);
    rethrowOwnError(this.schema, value);
    throw asyncSchema(standard.vendor);
  }

  protected look(value: unknown, report: Report | undefined): unknown {
    const answer = this.answerFor(value);
    if (!answer.issues) return answer.value;
    if (!report) return REFUSED;
    for (const { message, path = [] } of answer.issues)
      report.note(
        message,
        Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
      );
    return REFUSED;
  }

  override contains(other: DataType): boolean {
    return 'schema' in other && other.schema === this.schema;
  }
}

/**
 * The type of what a Standard Schema accepts; a body or a variable gets the schema's output. An async schema is refused.
 * A multi cannot see inside it, so tries it before other types, and several in the order declared.
 * @example
 * const Name = schema(shape({ first: Str })); // Or z.object({ first: z.string() }), and so on.
 * sub([Name], (name) => name.first)({ first: 'Ada' }); // => Ada
 */
export function schema<Input, Output>(
  standard: StandardSchema<Input, Output>,
): DataTypeOf<Output, Input> & Picky;
export function schema(standard: Partial<StandardSchema>): Type {
  if (!isStandardSchema(standard))
    throw invalidArgument(
      'The argument of schema',
      'a Standard Schema, as zod, valibot and ArkType make',
      standard,
    );
  // Only some schemas say so before they run.
  if (Reflect.get(standard, 'async') === true || isAsyncFunction(standard['~standard'].validate))
    throw asyncSchema(standard['~standard'].vendor);
  return new SchemaType(standard);
}

function isStandardSchema(given: Partial<StandardSchema> | undefined): given is StandardSchema {
  return typeof given?.['~standard']?.validate === 'function';
}
