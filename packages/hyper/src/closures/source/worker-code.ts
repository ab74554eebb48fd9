import type { Analysis } from './analysis';
import { edited } from './syntax';

const codes = new WeakMap<Analysis, Map<string, string>>();

/** An expression that makes the function again, where each of `cells` holds its variable as `.value`. */
export function codeOf(analysis: Analysis, cells: string[]): string {
  const known = codes.get(analysis) ?? new Map<string, string>();
  const key = cells.join();
  const code =
    known.get(key) ??
    edited(analysis.text, [
      ...analysis.edits,
      ...cells.flatMap((name) => analysis.free.get(name)?.cellEdits ?? []),
    ]);
  codes.set(analysis, known.set(key, code));
  return code;
}
