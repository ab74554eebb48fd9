import type { ScopeReader } from '../inspect/scope-reader';
import type { LoadingPolicy } from '../packages/loading-policy';
import type { Usage } from '../source/usage';
import type { Encoder } from '../transfer/encoder';
import type { Path } from '../transfer/path';
import type { Meter } from './allowance';
import type { Cells } from './cells';
import type { CopiedFunction } from './copied-function';
import type { MemberEncoder } from './member-encoder';
import type { ModuleLinker } from './module-linker';
import type { OutsideReach } from './outside-reach';
import type { Patches } from './patches';

/** What the parts of a snapshot need from the whole. */
export interface SnapshotParts {
  readonly encoder: Encoder;
  readonly cells: Cells;
  readonly reader: ScopeReader;
  readonly loading: LoadingPolicy;
  readonly linker: ModuleLinker;
  readonly members: MemberEncoder;
  readonly patches: Patches;
  readonly copied: Map<number, CopiedFunction>;
  readonly reach: OutsideReach;
  readonly meter: Meter;
  readonly review: { note(copy: CopiedFunction, path: Path): void };
  /** Whether the workers have the value of their own. */
  hasAddress(value: object): boolean;
  /** Whether the value travels whole already, or the workers have it of their own. */
  isSettled(value: object): boolean;
  /** Says how captured code uses a value. */
  noteUse(value: object, usage: Usage, path: Path): void;
}
