import * as ops from 'iter-ops';
import { iterate } from 'iterare';
import * as ix from 'ix/iterable/index';
import * as ixo from 'ix/iterable/operators/index';
import Lazy from 'lazy.js';
import _ from 'lodash';
import * as R from 'remeda';
import { seq } from '@rakuish/lists';
import * as P from '@rakuish/lists/pipe';

interface Helpers<T> extends Iterable<T> {
  map<U>(fn: (value: T) => U): Helpers<U>;
  flatMap<U>(fn: (value: T) => U[]): Helpers<U>;
  filter(fn: (value: T) => boolean): Helpers<T>;
  reduce<A>(fn: (acc: A, value: T) => A, start: A): A;
  find(fn: (value: T) => boolean): T | undefined;
  take(count: number): Helpers<T>;
  toArray(): T[];
}

/** Node 22 and later have iterator helpers. */
export const hasHelpers = 'map' in [].values();
// It is called only where `hasHelpers` holds; the ES2023 types do not know these methods.
export const helpers = <T>(items: T[]): Helpers<T> => items.values() as unknown as Helpers<T>;

export { _, iterate, ix, ixo, Lazy, ops, R };

/** Runs nine other pipelines through every library, so that none is timed with call sites that have seen only one. */
export function exercise(): void {
  const items = Array.from({ length: 5000 }, (_item, i) => i);
  const pipelines: [(n: number) => unknown, (value: unknown) => boolean][] = [
    [(n) => n + 7, (v) => v !== 9],
    [(n) => n / 3, (v) => v !== 1],
    [(n) => `#${n}`, (v) => v !== '#4'],
    [(n) => ({ n }), (v) => v !== null],
    [(n) => [n], (v) => Array.isArray(v)],
    [(n) => n > 9, (v) => v === true],
    [(n) => -n, (v) => v !== -8],
    [(n) => Math.sqrt(n), (v) => v !== 2],
    [(n) => n ^ 5, (v) => v !== 77],
  ];
  for (let round = 0; round < 10; round++) {
    for (const [f, p] of pipelines) {
      const count = round % 2 ? (n: number): number => n + 1 : (n: number): number => n - 1;
      seq(items).map(f).grep(p).reduce(count, 0);
      seq(items.slice(0, 20)).map(f).grep(p).toArray();
      P.pipe(items, P.map(f), P.filter(p), P.reduce(count, 0));
      P.pipe(items.slice(0, 20), P.map(f), P.filter(p), P.toArray());
      iterate(items).map(f).filter(p).reduce(count, 0);
      Lazy(items).map(f).filter(p).reduce(count, 0);
      void ops.pipe(items, ops.map(f), ops.filter(p), ops.reduce(count, 0)).first;
      ix.reduce(ix.from(items).pipe(ixo.map(f), ixo.filter(p)), count, 0);
      R.pipe(items, R.map(f), R.filter(p), R.reduce(count, 0));
      _(items).map(f).filter(p).reduce(count, 0);
      if (hasHelpers) helpers(items).map(f).filter(p).reduce(count, 0);
    }
  }
}
