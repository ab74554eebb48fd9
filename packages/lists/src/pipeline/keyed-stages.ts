// The stages behind the operations that take a key. The user's function is the stage's own, so that a generated loop
// inlines it, as it could not through a closure of this library's.
import { decont } from '@rakuish/containers';
import { braced, CONTAINER } from '@rakuish/containers/internal';
import { elementValue } from './snippets';
import { NOTHING, type StageKind } from './state';

/** Gathers a summary of a list. Its `add` is inlined too, so it does what is common and calls out for the rest. */
export interface Collector {
  /** The stage that feeds it, if not `KEYED`. */
  readonly stage?: StageKind<Collector>;
  add(key: unknown, value: unknown): void;
}

/** Gives a collector each value with its key, and passes nothing on. */
export const KEYED: StageKind<Collector> = {
  name: 'keyOf',
  limits: false,
  pass(_state, { fn, memo }, element) {
    const value = decont(element);
    memo.add(fn(value), value);
    return NOTHING;
  },
  write(site) {
    const value = `value${site.position}`;
    return [
      `const ${value} = ${elementValue()};`,
      `${site.memo}.add(${site.fn}(${value}), ${value});`,
      'continue;',
      site.rest(),
    ];
  },
};

/** A collector that keeps only the value of the best key. `bound` is that key if it is a plain number, and else `NaN`. */
export interface Bounded extends Collector {
  readonly bound: number;
}

/** `KEYED`, but its loop keeps the best number in a variable, so that most elements cost no call. */
function bounded(name: string, beats: '<' | '>', loses: '>=' | '<='): StageKind<Bounded> {
  const writeHandOver = (position: number, memo: string): string =>
    `if (bound${position} ${beats} ${memo}.bound) ${memo}.add(bound${position}, best${position});`;
  return {
    ...KEYED,
    name,
    around: ({ position, memo }) => [
      [`let bound${position} = +${memo}.bound;`, `let best${position};`],
      writeHandOver(position, memo),
    ],
    write(site) {
      const { position, memo, fn } = site;
      const [value, key, bound] = [`value${position}`, `key${position}`, `bound${position}`];
      return [
        // With so little else in the loop, even a `typeof` first would show.
        `const ${value} = element?.[KIND] & ${CONTAINER} /* CONTAINER */ ? element.value : element;`,
        `const ${key} = ${fn}(${value});`,
        braced(
          `if (typeof ${key} === 'number')`,
          `if (${key} ${loses} ${bound}) continue;`,
          braced(
            `if (${key} ${beats} ${bound})`,
            `${bound} = +${key};`,
            `best${position} = ${value};`,
            'continue;',
          ),
        ),
        writeHandOver(position, memo),
        `${memo}.add(${key}, ${value});`,
        `${bound} = +${memo}.bound;`,
        'continue;',
        site.rest(),
      ];
    },
  };
}

export const LEAST = /* @__PURE__ */ bounded('leastBy', '<', '>=');
export const GREATEST = /* @__PURE__ */ bounded('greatestBy', '>', '<=');

/** Passes on what is defined. Its function is `defined`, which only this library's own values need. */
export const DEFINED: StageKind = {
  name: 'isDefined',
  limits: false,
  pass: (_state, { fn }, element) => (fn(element) ? element : NOTHING),
  write: (site) => [
    'if (element === undefined || element === null) continue;',
    `if (typeof element === 'object' && element[KIND] && !${site.fn}(element)) continue;`,
    site.rest(),
  ],
};
