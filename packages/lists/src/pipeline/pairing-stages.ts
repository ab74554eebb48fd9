// `zip` and `cross` of two lists, where the second can be indexed and needs no closing. The first is the pipeline's.
import { decont } from '@rakuish/containers';
import { braced } from '@rakuish/containers/internal';
import type { Elements } from '../elements';
import { isEnd } from '../iterators/signals';
import { ComputedIterator, type IndexedIterator } from '../iterators/sources';
import { enter } from './frames';
import { elementValue } from './snippets';
import { NOTHING, type StageFunction, type StageKind } from './state';

/** How a stage's function gets each of the two: as values, or in their containers. */
interface Pairing {
  other: IndexedIterator;
  keepsContainers: boolean;
}

const given = ({ keepsContainers }: Pairing, element: unknown): unknown =>
  keepsContainers ? element : decont(element);

/** The same for `element`, as code. */
const writeGiven = (memo: string): string => `${memo}.keepsContainers ? element : ${elementValue()}`;

/** Passes on what its function makes of each element and the next of the other list, with which it ends. */
export const ZIP: StageKind<Pairing> = {
  name: 'zipWith',
  limits: true,
  pass(state, { fn, memo }, element) {
    const partner = memo.other.pullOne();
    if (!isEnd(partner)) return fn(given(memo, element), given(memo, partner));
    state.close();
    return NOTHING;
  },
  write(site) {
    const first = `first${site.position}`;
    return [
      `const ${first} = ${writeGiven(site.memo)};`,
      `element = ${site.memo}.other.pullOne();`,
      braced(
        "if (typeof element === 'symbol' && element === IterationEnd)",
        'pipeline.close();',
        'break run;',
      ),
      `element = ${site.fn}(${first}, ${writeGiven(site.memo)});`,
      site.rest(),
    ];
  },
};

export class Crossing implements Pairing {
  private read: unknown[] | undefined = undefined;

  constructor(
    readonly other: IndexedIterator,
    readonly keepsContainers: boolean,
  ) {}

  /** The other list, which is read once, when it is first needed. */
  partners(): unknown[] {
    this.read ??= [...this.other];
    return this.read;
  }

  /** What `fn` makes of `first` with each partner from `from` on. */
  rowsFor(fn: StageFunction, first: unknown, from: number): Elements {
    const partners = this.partners();
    return new ComputedIterator(partners.length - from, (i) => fn(first, given(this, partners[from + i])));
  }
}

/** Passes on what its function makes of each element with each of the other list. */
export const CROSS: StageKind<Crossing> = {
  name: 'crossWith',
  limits: false,
  pass(state, stage, element) {
    const { fn, memo } = stage;
    if (memo.partners().length) enter(state, stage.next, memo.rowsFor(fn, given(memo, element), 0));
    else state.close();
    return NOTHING;
  },
  write(site) {
    const { position, memo, fn, stage } = site;
    const [first, partners, index] = [`first${position}`, `partners${position}`, `index${position}`];
    const isWanted = `stagesClosed <= ${position}`;
    const restFrom = (from: string): string => `${stage}.next, ${memo}.rowsFor(${fn}, ${first}, ${from})`;
    const start = [
      `const ${first} = ${writeGiven(memo)};`,
      `const ${partners} = ${memo}.partners();`,
      braced(`if (${partners}.length === 0)`, 'pipeline.close();', 'break run;'),
    ];
    if (site.isPulled) return [start, site.leave(restFrom('0'))];
    const loop = braced(
      `for (let ${index} = 0; ${isWanted} && ${index} < ${partners}.length; )`,
      `element = ${partners}[${index}++];`,
      `element = ${fn}(${first}, ${writeGiven(memo)});`,
      site.rest(`if (${isWanted}) enter(pipeline, ${restFrom(index)});`),
    );
    return [start, loop];
  },
};
