// A radix sort, from the first character on. Every index in it is in range, which `??` only tells the type checker.
import { accumulate } from './by-numbers';
import { scratchFor } from './scratch';

/** A shorter stretch is sorted by insertion. */
const FEW = 20;

/** From here on, the order of UTF-16 units is not that of code points. */
const FIRST_SURROGATE = 0xd800;

/** A stretch of the order whose texts agree in their first `depth` units. */
type Stretch = [start: number, end: number, depth: number];

function sharedLength(a: string, b: string, from: number, most: number): number {
  const end = Math.min(a.length, b.length, most);
  let i = from;
  while (i < end && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return i;
}

/** The unit at `index`, or -1 past the end. */
const unitAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : -1);

/** For texts that agree before `from`. */
export function compareFrom(a: string, b: string, from: number, isByCodePoint: boolean): number {
  const index = sharedLength(a, b, from, a.length);
  const left = unitAt(a, index);
  const right = unitAt(b, index);
  if (left < FIRST_SURROGATE || right < FIRST_SURROGATE || !isByCodePoint) return left - right;
  return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
}

class TextSort {
  private readonly units: Int32Array;
  private readonly spare: Int32Array;
  private readonly pending: Stretch[];

  constructor(
    private readonly order: Int32Array,
    private readonly texts: readonly string[],
    private readonly sign: number,
    private readonly isByCodePoint: boolean,
  ) {
    [this.units, this.spare] = scratchFor(order.length);
    this.pending = [[0, order.length, 0]];
  }

  run(): void {
    for (let stretch = this.pending.pop(); stretch; stretch = this.pending.pop()) this.split(...stretch);
  }

  private textAt(place: number): string {
    return this.texts[this.order[place] ?? 0] ?? '';
  }

  private split(start: number, end: number, depth: number): void {
    const { units } = this;
    let least = 0xffff;
    let greatest = -1;
    for (let i = start; i < end; i++) {
      const unit = unitAt(this.textAt(i), depth);
      units[i] = unit;
      if (unit < least) least = unit;
      if (unit > greatest) greatest = unit;
    }
    if (greatest < 0) return;
    const isScattered = greatest - least > 256 + 8 * (end - start);
    if (least === greatest) this.pending.push([start, end, this.sharedDepth(start, end, depth)]);
    else if (greatest >= FIRST_SURROGATE || isScattered) this.compareAll(start, end, depth);
    else this.distribute(start, end, depth, least, greatest);
  }

  /** Skips a common prefix, such as that of URLs, in one pass. */
  private sharedDepth(start: number, end: number, depth: number): number {
    const first = this.textAt(start);
    let shared = first.length;
    for (let i = start + 1; i < end && shared > depth + 1; i++) {
      const text = this.textAt(i);
      if (text !== first) shared = sharedLength(first, text, depth, shared);
    }
    return shared;
  }

  private distribute(start: number, end: number, depth: number, least: number, greatest: number): void {
    const { order, units, spare, sign } = this;
    const first = sign > 0 ? least : greatest;
    const places = new Int32Array(greatest - least + 1);
    for (let i = start; i < end; i++) {
      const group = ((units[i] ?? 0) - first) * sign;
      places[group] = (places[group] ?? 0) + 1;
    }
    accumulate(places, start);
    for (let i = start; i < end; i++) {
      const group = ((units[i] ?? 0) - first) * sign;
      const place = places[group] ?? 0;
      places[group] = place + 1;
      spare[place] = order[i] ?? 0;
    }
    for (let i = start; i < end; i++) order[i] = spare[i] ?? 0;
    // Each group's place is now its end.
    for (let group = 0, from = start; group < places.length; group++) {
      const to = places[group] ?? 0;
      const hasEnded = first + group * sign < 0;
      if (!hasEnded && to - from >= FEW) this.pending.push([from, to, depth + 1]);
      else if (!hasEnded && to - from > 1) this.insertAll(from, to, depth + 1);
      from = to;
    }
  }

  private insertAll(start: number, end: number, depth: number): void {
    const { order, sign, isByCodePoint } = this;
    for (let i = start + 1; i < end; i++) {
      const position = order[i] ?? 0;
      const text = this.textAt(i);
      let place = i;
      for (
        ;
        place > start && compareFrom(this.textAt(place - 1), text, depth, isByCodePoint) * sign > 0;
        place--
      )
        order[place] = order[place - 1] ?? 0;
      order[place] = position;
    }
  }

  private compareAll(start: number, end: number, depth: number): void {
    const { order, texts, sign, isByCodePoint } = this;
    order
      .subarray(start, end)
      .sort((a, b) => compareFrom(texts[a] ?? '', texts[b] ?? '', depth, isByCodePoint) * sign);
  }
}

/** Sorts `order` in place by the `texts` at those positions. It keeps the order of equals. */
export function sortByTexts(
  order: Int32Array,
  texts: readonly string[],
  sign: number,
  isByCodePoint: boolean,
): void {
  new TextSort(order, texts, sign, isByCodePoint).run();
}
