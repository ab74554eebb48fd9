import type { Script } from '../inspect/scripts';
import type { AnyFunction } from '../../reflection';
import type { Analysis } from '../source/analysis';

/** What is known of a function that travels as source. */
export interface CopiedFunction {
  fn: AnyFunction;
  analysis: Analysis;
  script: Script | undefined;
  /** The values of its free names. */
  values: Map<string, unknown>;
  /** Those that are one call's variables, rather than a module's. */
  locals: unknown[];
  /** The names of those that are in cells. */
  cells?: string[];
}

/** Such a function has nothing that could change, whoever wrote it. */
export const isStateless = ({ script, analysis }: CopiedFunction): boolean =>
  !script && analysis.form !== 'class' && !analysis.thisUses.length;
