// The stages behind the operations that take a key. The user's function is the stage's own, so that a generated loop
// inlines it, as it could not through a closure of this library's.
import { decont } from '@rakuish/containers';
import { elementValue } from './snippets';
import { NOTHING, type StageKind } from './state';

/** Gathers a summary of a list. Its `add` is inlined too, so it does what is common and calls out for the rest. */
export interface Collector {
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
