// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="../bundled.d.ts" />
import type { Closures } from '../closures';
import loadClosures from '../closures/index?lazy';
import { Pool } from './pool';
import { ReferenceThreads } from './reference-threads';

/** What the runs of a process share, wherever they go. */
export class Home {
  readonly pool = new Pool();
  private loaded: Closures | undefined;

  /** `own` is this package's exports, which workers have their own of. */
  constructor(private readonly own: object) {}

  get hasClosures(): boolean {
    return !!this.loaded;
  }

  get closures(): Closures {
    this.loaded ??= new (loadClosures<{ Closures: typeof Closures }>().Closures)(
      this.own,
      new ReferenceThreads(this.pool).surveyOf,
    );
    return this.loaded;
  }
}
