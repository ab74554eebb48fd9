import type { ShortLoop } from './short-loop';

const MOST_STAGES = 8;
/** Past this many, all are forgotten, so that a program that makes up chains as it goes holds no more memory. */
const MOST_SHAPES = 512;

/** The kinds of a chain's stages, as one object that all such chains share. Finding it takes no key. */
export class Shape<Loop> {
  /** By what else a loop's text depends on. */
  readonly shortLoops: (ShortLoop<Loop> | undefined)[] = [];
  private firstLonger: Shape<Loop> | undefined = undefined;

  constructor(
    private readonly all: Shapes<Loop>,
    private readonly length = 0,
    private readonly lastKind?: unknown,
    /** The next shape that differs from this one only in its last kind. */
    private readonly sibling?: Shape<Loop>,
  ) {}

  /** This shape with one more stage; `undefined` if that is too long to have one. */
  followedBy(kind: unknown): Shape<Loop> | undefined {
    for (let known = this.firstLonger; known !== undefined; known = known.sibling)
      if (known.lastKind === kind) return known;
    if (this.length === MOST_STAGES) return undefined;
    const { all } = this;
    if (++all.count % MOST_SHAPES === 0) all.empty = new Shape(all);
    this.firstLonger = new Shape(all, this.length + 1, kind, this.firstLonger);
    return this.firstLonger;
  }
}

export class Shapes<Loop> {
  count = 0;
  empty: Shape<Loop> = new Shape(this);
}
