// From a subscript to the places that it names. Nothing is changed here.
import { decont, definite, Whatever } from '@rakuish/containers';
import { invalidArgument, isFunction, isListy, rereadable } from '@rakuish/containers/internal';
import { Last } from '@rakuish/iterator-core';
import { checkCount, checkIndex, outOfRange } from '../checks';
import { listOf } from '../family/members';
import { sourceOf } from '../iterators/sources';
import { allElements, elementsOf } from '../operations/collect';
import { GREP } from '../pipeline/callback-stages';
import { addStage } from '../pipeline/pipeline';
import { itemised } from '../storage/slots';
import { holderOf, type Holder } from './holders';

/**
 * A subscript of several dimensions, made by `dimensions`.
 * @example
 * const corner: Dimensions = dimensions(0, 0);
 * subscript([[7, 8], [9]], corner); // => 7
 */
export class Dimensions {
  /** @hidden */
  declare readonly '~dimensions': true;
  /** @internal */
  readonly rakuSelectors: readonly unknown[];

  /** @internal */
  constructor(selectors: readonly unknown[]) {
    this.rakuSelectors = selectors;
  }
}

/**
 * Raku's `[a; b]`: a subscript for each level of nested lists or hashes. If any is a slice, the result is one flat List.
 * @example
 * const grid = array(array(1, 2), array(3, 4));
 * [subscript(grid, dimensions(1, 0)), subscript(grid, dimensions(Whatever, 1))]; // => (3 (2 4))
 */
export function dimensions(...selectors: [unknown, ...unknown[]]): Dimensions {
  if (!selectors.length) throw invalidArgument('The first argument of dimensions', 'a subscript', undefined);
  return new Dimensions(selectors);
}

// By shape, so that those of another installed copy pass too.
const isDimensions = (value: unknown): value is Dimensions =>
  typeof value === 'object' && value !== null && 'rakuSelectors' in value;

/** One element, which may be missing, as may the collections above it. */
export class Place {
  constructor(
    readonly key: unknown,
    private readonly holder: Holder | undefined,
    /** In several dimensions, where the holder is. */
    readonly above?: Place,
  ) {}

  /** Its key; in several dimensions, a List of the key in each. */
  get name(): unknown {
    return this.above ? listOf(this.path()) : this.key;
  }

  exists(): boolean {
    return this.holder?.exists(this.key) ?? false;
  }

  value(): unknown {
    return this.holder ? this.holder.at(this.key) : this.above?.value();
  }

  /** The value as an element of a slice. */
  element(): unknown {
    return this.holder?.isItemising ? itemised(this.value()) : this.value();
  }

  delete(): void {
    this.holder?.delete(this.key);
  }

  /** Assigns, making any collection that is missing. For each change it adds to `undo` what takes it back. */
  assign(value: unknown, undo: (() => void)[]): void {
    const { key } = this;
    const holder = this.holderMade(undo);
    const [existed, old] = [holder.exists(key), holder.at(key)];
    holder.set(key, value);
    undo.push(() => (existed ? holder.set(key, old) : holder.delete(key)));
  }

  private holderMade(undo: (() => void)[]): Holder {
    const { holder, above } = this;
    if (holder || !above) return holder ?? holderOf(undefined);
    // An earlier place of the same slice may have made it.
    const outer = above.holderMade(undo);
    if (!outer.exists(above.key) || !definite(outer.at(above.key)))
      above.assign(outer.makeInner(outer.isPositional && typeof this.key === 'number'), undo);
    return holderOf(outer.at(above.key));
  }

  private path(): unknown[] {
    return [...(this.above?.path() ?? []), this.key];
  }
}

/** The places of a subscript, nested as it is. */
export type Places = Place | Places[];

/** Deeper than any subscript that a person writes, and shallow enough for the call stack. */
const MOST_LEVELS = 500;

function placesIn(
  holder: Holder | undefined,
  selector: unknown,
  above: Place | undefined,
  level = 0,
  isCounted = false,
): Places {
  if (level > MOST_LEVELS) throw outOfRange('The depth of the subscript', `at most ${MOST_LEVELS}`, level);
  const inner = (part: unknown): Places => placesIn(holder, part, above, level + 1, isCounted);
  if (selector === Whatever) return Array.from(holder?.keys() ?? [], (key) => new Place(key, holder, above));
  if (isListy(selector)) {
    const elements = sourceOf(selector);
    if (!elements.isLazy()) return elementsOf('subscript by', elements).map(inner);
    // An endless subscript ends where the elements do.
    if (holder?.isPositional) holder.elems();
    const isThere = (key: unknown): boolean =>
      [inner(key)].flat().every((place) => place instanceof Place && place.exists());
    return allElements(
      'subscript by',
      addStage(elements, GREP, (key) => isThere(key) || Last),
    ).map(inner);
  }
  const key = decont(selector);
  if (holder && !holder.isPositional) return new Place(key, holder, above);
  const elems = (): number => holder?.elems() ?? 0;
  if (isFunction(key)) return placesIn(holder, key(elems()), above, level + 1, true);
  // A function has counted from the end already.
  if (isCounted) checkCount('The index', key, 0);
  return new Place(holder || typeof key === 'number' ? checkIndex(key, { elems }) : key, holder, above);
}

/** The places that `selector` names in `target`. */
export function placesOf(target: unknown, selector: unknown): Places {
  if (!isDimensions(selector)) return placesIn(holderOf(target), selector, undefined);
  const [first, ...deeper] = selector.rakuSelectors;
  let places = placesIn(holderOf(target), first, undefined);
  for (const next of deeper) {
    // A Seq must serve for each of the places above.
    const part = isListy(next) ? rereadable(next) : next;
    const within = (above: Place): Places =>
      placesIn(above.exists() && definite(above.value()) ? holderOf(above.value()) : undefined, part, above);
    places = places instanceof Place ? within(places) : flatPlaces(places).map(within);
  }
  return places instanceof Place ? places : flatPlaces(places);
}

export function flatPlaces(places: Places): Place[] {
  return places instanceof Place ? [places] : places.flatMap(flatPlaces);
}
