import type { ScopeReader } from '../inspect/scope-reader';
import type { Usage } from '../source/usage';
import type { Encoder } from '../transfer/encoder';
import type { Path } from '../transfer/path';
import type { Cells } from './cells';

/** What the parts of a snapshot need from the whole. */
export interface Capturing {
  readonly encoder: Encoder;
  readonly cells: Cells;
  readonly reader: ScopeReader;
  /** Whether the value travels whole already, or the workers have it of their own. */
  isSettled(value: object): boolean;
  /** Says how captured code uses a value. */
  noteUse(value: object, usage: Usage, path: Path): void;
}
