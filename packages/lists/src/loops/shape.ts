import type { ShortLoop } from './short-loop';
import type { StageKind } from './state';

const MOST_STAGES = 8;
/** Past this many, all are forgotten, so that a program that makes up chains as it goes holds no more memory. */
const MOST_SHAPES = 512;

/** The kinds of a chain's stages, as one object that all such chains share. Finding it takes no key. */
export class Shape {
  /** By ending, and by what else a loop's text depends on. */
  readonly shortLoops: (ShortLoop | undefined)[] = [];
  private firstLonger: Shape | undefined = undefined;

  constructor(
    private readonly length: number,
    private readonly lastKind: StageKind | undefined,
    /** The next shape that differs from this one only in its last kind. */
    private readonly sibling: Shape | undefined,
  ) {}

  /** This shape with one more stage; `undefined` if that is too long to have one. */
  followedBy(kind: StageKind): Shape | undefined {
    for (let known = this.firstLonger; known !== undefined; known = known.sibling)
      if (known.lastKind === kind) return known;
    if (this.length === MOST_STAGES) return undefined;
    if (++shapes % MOST_SHAPES === 0) empty = new Shape(0, undefined, undefined);
    this.firstLonger = new Shape(this.length + 1, kind, this.firstLonger);
    return this.firstLonger;
  }
}

let shapes = 0;
let empty = /* @__PURE__ */ new Shape(0, undefined, undefined);

export const emptyShape = (): Shape => empty;
