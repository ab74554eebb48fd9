import { sketch } from '../protocol/brief';

/** Why a value does not fit a type, and where in it. */
export interface TypeIssue {
  readonly message: string;
  /** The fields and indices that lead to the part that is wrong. */
  readonly path: readonly PropertyKey[];
}

function stepTo(key: PropertyKey): string {
  const isBare = typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]{0,39}$/u.test(key);
  return isBare ? `.${key}` : `[${sketch(key)}]`;
}

const MOST_STEPS = 20;

/** `at user.tags[1], expected Str, but got 7`. */
export function describeIssue({ message, path }: TypeIssue): string {
  const steps = path.map(stepTo);
  if (steps.length > MOST_STEPS) steps.splice(MOST_STEPS / 2, steps.length - MOST_STEPS, '…');
  return steps.length ? `at ${steps.join('').replace(/^\./, '')}, ${message}` : message;
}

/** Gathers the issues of a value that is known not to fit. */
export class Report {
  readonly issues: TypeIssue[] = [];
  /** The way to the part that is being looked at. */
  readonly path: PropertyKey[] = [];

  constructor(private readonly mostIssues: number) {}

  get isFull(): boolean {
    return this.issues.length >= this.mostIssues;
  }

  note(message: string, below: readonly PropertyKey[] = []): void {
    if (!this.isFull) this.issues.push({ message, path: [...this.path, ...below] });
  }
}
