// A radix sort, from the lowest digit up. Every index in it is in range, which `?? 0` only tells the type checker.
import { scratchFor } from './scratch';

const DIGIT_BITS = 11;

/** Sorts `order` in place by the lowest `bits` of a word for each, which `fill` gives. It keeps the order of equals. */
function sortByWords(order: Int32Array, bits: number, fill: (words: Int32Array) => void): void {
  let [words, nextWords, nextOrder] = scratchFor(order.length);
  let current = order;
  fill(words);
  const width = Math.ceil(bits / Math.ceil(bits / DIGIT_BITS));
  for (let shift = 0; shift < bits; shift += width) {
    const starts = startsOfDigits(words, shift, width);
    if (!starts) continue;
    distribute(current, words, nextOrder, nextWords, starts, shift);
    [current, words, nextOrder, nextWords] = [nextOrder, nextWords, current, words];
  }
  if (current !== order) order.set(current);
}

/** Where the words with each digit go; nothing if all have the same. */
function startsOfDigits(words: Int32Array, shift: number, width: number): Int32Array | undefined {
  const starts = new Int32Array(1 << width);
  const mask = starts.length - 1;
  for (let i = 0; i < words.length; i++) {
    const digit = ((words[i] ?? 0) >>> shift) & mask;
    starts[digit] = (starts[digit] ?? 0) + 1;
  }
  return starts.includes(words.length) ? undefined : accumulate(starts, 0);
}

/** Turns counts into the places at which each group starts. */
export function accumulate(counts: Int32Array, first: number): Int32Array {
  for (let digit = 0, start = first; digit < counts.length; digit++) {
    const count = counts[digit] ?? 0;
    counts[digit] = start;
    start += count;
  }
  return counts;
}

function distribute(
  order: Int32Array,
  words: Int32Array,
  nextOrder: Int32Array,
  nextWords: Int32Array,
  starts: Int32Array,
  shift: number,
): void {
  const mask = starts.length - 1;
  for (let i = 0; i < order.length; i++) {
    const word = words[i] ?? 0;
    const digit = (word >>> shift) & mask;
    const place = starts[digit] ?? 0;
    starts[digit] = place + 1;
    nextOrder[place] = order[i] ?? 0;
    nextWords[place] = word;
  }
}

interface Survey {
  least: number;
  greatest: number;
  areWhole: boolean;
  areSorted: boolean;
}

/** Of the keys, turned round for a descending sort. */
function survey(order: Int32Array, numbers: Float64Array, sign: number): Survey {
  let least = Infinity;
  let greatest = -Infinity;
  let areWhole = true;
  let areSorted = true;
  for (let i = 0; i < order.length; i++) {
    const key = (numbers[order[i] ?? 0] ?? 0) * sign;
    if (key < least) least = key;
    if (key < greatest) areSorted = false;
    else greatest = key;
    if (Math.floor(key) !== key) areWhole = false;
  }
  return { least, greatest, areWhole, areSorted };
}

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(double.buffer))();
/** Which half of a double holds its sign. */
const HIGH = /* @__PURE__ */ (() => (new Int32Array(Float64Array.of(-0).buffer)[0] ? 0 : 1))();

/** Sorts `order` in place by the `numbers` at those positions, of which none is NaN. It keeps the order of equals. */
export function sortByNumbers(order: Int32Array, numbers: Float64Array, sign: number): void {
  const { least, greatest, areWhole, areSorted } = survey(order, numbers, sign);
  if (areSorted) return;
  if (areWhole && greatest - least < 2 ** 32) {
    sortByWords(order, 32 - Math.clz32(greatest - least), (words) => {
      for (let i = 0; i < words.length; i++) words[i] = (numbers[order[i] ?? 0] ?? 0) * sign - least;
    });
    return;
  }
  // Each half of a double's bits, changed so that they order as unsigned numbers do.
  for (const half of [1 - HIGH, HIGH]) {
    const signBit = half === HIGH ? 1 << 31 : 0;
    sortByWords(order, 32, (words) => {
      for (let i = 0; i < words.length; i++) {
        // Adding zero makes -0 the same as 0.
        double[0] = (numbers[order[i] ?? 0] ?? 0) * sign + 0;
        words[i] = (halves[half] ?? 0) ^ (((halves[HIGH] ?? 0) >> 31) | signBit);
      }
    });
  }
}
