/** A whole program of the `programs` suite: a module whose default export is this. */
export interface Program<Item> {
  /** The item at each index, and about how many are a second of work. */
  itemAt(index: number): Item;
  itemsASecond: number;
  /** Makes the callback, with all that it needs of any package. */
  make(this: void): (item: Item) => unknown;
}

const WORDS = 'river stone lantern orchard copper winter harbour meadow signal thread marble engine'.split(
  ' ',
);

export const words = (seed: number, count: number): string =>
  Array.from({ length: count }, (_, i) => WORDS[(seed * 7 + i * i * 5 + i) % WORDS.length]).join(' ');
