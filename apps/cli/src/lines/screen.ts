// The step before the user's: it deals with damaged lines, and parses JSON.
import type { Screen } from '@rakuish/hyper/internal';
import { Next } from '@rakuish/iterator-core';
import { DAMAGED } from '@rakuish/lists/internal/node';
import { parseJson } from './json';

export interface Screening {
  jsonIn?: boolean;
  skipBad?: boolean;
  replaceBad?: boolean;
}

const NOT_JSON = 0;
const SKIPPED_BYTES = 1;
const REPLACED_BYTES = 2;

const REPORTS: [verb: string, what: string][] = [
  ['skipped', 'of invalid JSON'],
  ['skipped', 'with invalid bytes'],
  ['mended', 'with invalid bytes'],
];

/** `patterns` see the line as it is written, and a line that one refuses is not parsed. */
function screenFor(
  { jsonIn = false, skipBad = false, replaceBad = false }: Screening,
  patterns: RegExp[],
): Screen['fn'] {
  const isLenient = skipBad || replaceBad;
  return (line: string, note) => {
    if (isLenient && line.startsWith(DAMAGED)) {
      note(replaceBad ? REPLACED_BYTES : SKIPPED_BYTES);
      if (!replaceBad) return Next;
      line = line.slice(DAMAGED.length);
    }
    for (const pattern of patterns) if (!pattern.test(line)) return Next;
    if (!jsonIn) return line;
    if (!line.startsWith('{') && line.trim() === '') return Next;
    try {
      return parseJson(line);
    } catch (cause) {
      if (!(cause instanceof SyntaxError)) throw cause;
      if (!skipBad)
        throw new Error(`the line is not JSON (${cause.message}); --skip-bad skips such lines`, { cause });
      note(NOT_JSON);
      return Next;
    }
  };
}

export class LineScreen implements Screen {
  readonly fn: Screen['fn'];
  private readonly counts: number[] = [];

  constructor(options: Screening, patterns: RegExp[]) {
    this.fn = screenFor(options, patterns);
  }

  static isNeeded({ jsonIn, skipBad, replaceBad }: Screening): boolean {
    return !!(jsonIn ?? skipBad ?? replaceBad);
  }

  readonly note = (counter: number, count = 1): void => {
    this.counts[counter] = (this.counts[counter] ?? 0) + count;
  };

  /** A sentence for each kind of bad line that was met. */
  report(): string[] {
    return REPORTS.flatMap(([verb, what], counter) => {
      const count = this.counts[counter];
      return count ? [`${verb} ${count} ${count === 1 ? 'line' : 'lines'} ${what}`] : [];
    });
  }
}
