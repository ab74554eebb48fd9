import type { Analysis } from './analysis';
import { edited, type Edit } from './syntax';
import { tracingEdits } from './traced';

const codes = new WeakMap<Analysis, Map<string, string>>();

const editsFor = (analysis: Analysis, cells: string[]): Edit[] => [
  ...analysis.edits,
  ...cells.flatMap((name) => analysis.free.get(name)?.cellEdits ?? []),
];

export const tracedCodeOf = (analysis: Analysis, cells: string[], source: string): string =>
  edited(analysis.text, [...tracingEdits(source), ...editsFor(analysis, cells)]);

/** An expression that makes the function again, where each of `cells` holds its variable as `.value`. */
export function codeOf(analysis: Analysis, cells: string[]): string {
  const known = codes.get(analysis) ?? new Map<string, string>();
  const key = cells.join();
  const code = known.get(key) ?? edited(analysis.text, editsFor(analysis, cells));
  codes.set(analysis, known.set(key, code));
  return code;
}
