import { braced, type Code } from '@rakuish/containers/internal';
import { ArrayIterator, CollectionIterator, CountingIterator } from '../iterators/sources';
import type { Ending } from './endings';
import type { PipelineState } from './state';

/**
 * A loop returns after this many elements, and is called again. Engines optimise a function that is called often
 * better than one that they must replace in mid-loop, and its way out is then no surprise to them.
 */
const STRETCH = 512;

/** The parts of a loop that read its source. */
export interface ReadingCode {
  /** Tells this way of reading from the others. */
  name: string;
  setUp: Code;
  hasMore: string;
  /** Declares `element`. */
  next: Code;
  /** Run when `hasMore` has failed. */
  atEnd: Code;
  /** Run however the loop is left. */
  onLeaving: Code;
}

function indexed(name: string, fields: string, size: string, value: string): ReadingCode {
  return {
    name,
    setUp: [`const { ${fields} } = source;`, 'let { index } = source;', `const end = index + ${STRETCH};`],
    hasMore: `index < end && index < ${size}`,
    next: [`let element = ${value};`, 'index++;'],
    atEnd: `pipeline.done = stagesClosed !== 0 || index >= ${size};`,
    onLeaving: 'source.index = index;',
  };
}

function pulled(name: string, mayGoOn: string, mayWait = false): ReadingCode {
  return {
    name,
    setUp: 'let pulls = 0;',
    hasMore: `pulls++ < ${STRETCH}${mayGoOn}`,
    next: [
      'let element = source.pullOne();',
      braced(
        "if (typeof element === 'symbol' && element === IterationEnd)",
        'pipeline.done = true;',
        'break;',
      ),
      mayWait && "if (typeof element === 'symbol' && element === WAIT) return element;",
    ],
    atEnd: false,
    onLeaving: false,
  };
}

function stepped(): ReadingCode {
  return {
    ...pulled('collection', ''),
    setUp: ['const { native } = source;', 'let pulls = 0;'],
    next: [
      'const step = native.next();',
      braced('if (step.done)', 'pipeline.done = true;', 'break;'),
      'let element = step.value;',
    ],
  };
}

const ARRAY = /* @__PURE__ */ indexed('array', 'storage: { items }', 'items.length', 'items[index]');
const MOVING_ARRAY = /* @__PURE__ */ indexed(
  'moving array',
  'storage',
  'storage.items.length - storage.start',
  'storage.items[storage.start + index]',
);
const COUNTING = /* @__PURE__ */ indexed('counting', 'first, size', 'size', 'first + index');
const COLLECTION = /* @__PURE__ */ stepped();
const ITERATOR = /* @__PURE__ */ pulled('iterator', '', true);
const ITERATOR_UNTIL_LAZY = /* @__PURE__ */ pulled('iterator until lazy', ' && !source.isLazy()');

export function readingCodeFor({ source, lastLimit }: PipelineState, ending: Ending): ReadingCode {
  if (source instanceof ArrayIterator) return source.moves ? MOVING_ARRAY : ARRAY;
  if (source instanceof CountingIterator) return COUNTING;
  if (source instanceof CollectionIterator) return COLLECTION;
  return ending.followsLazy || lastLimit >= 0 ? ITERATOR : ITERATOR_UNTIL_LAZY;
}
