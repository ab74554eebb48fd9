// Jobs that programs do every day, each in the way that its library recommends. "native" is what one would write with
// no library: a built-in method where there is one, and otherwise a loop.
import * as es from 'es-toolkit';
import _ from 'lodash';
import { array, cross, descending, hash, seq, zip } from '@rakuish/lists';
import * as P from '@rakuish/lists/pipe';
import { compare, PIPE, report, US, type Contenders, type Row } from '../measure';

const N = 200_000;

let seed = 1;
function random(): number {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const below = (limit: number): number => Math.floor(random() * limit);
const wordOf = (): string =>
  String.fromCharCode(...Array.from({ length: 3 + below(8) }, () => 97 + below(26)));
const some = <T>(make: (i: number) => T, count = N): T[] =>
  Array.from({ length: count }, (_item, i) => make(i));

const vocabulary = some(wordOf, 5000);
const words = some(() => vocabulary[Math.floor(random() ** 2 * vocabulary.length)] ?? '');
const names = some(wordOf);
const numbers = some(() => random() * 1e6);
const amounts = some(() => below(1000));
const people = some((id) => ({
  id,
  city: vocabulary[below(200)] ?? '',
  age: below(90),
  score: random() * 100,
}));
const [rows, columns] = [some((i) => i, 500), some((i) => i, 400)];
const set = new Set(numbers);
const map = new Map(people.map((person) => [person.id, person]));

type Person = (typeof people)[number];
function byText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

const endings: Record<string, Contenders> = {
  'the record with the greatest field': {
    [US]: () => seq(people).maxBy((p) => p.score),
    [PIPE]: () =>
      P.pipe(
        people,
        P.maxBy((p) => p.score),
      ),
    native: () => people.reduce((best, p) => (p.score > best.score ? p : best)),
    lodash: () => _.maxBy(people, (p) => p.score),
    'es-toolkit': () => es.maxBy(people, (p) => p.score),
  },
  'min of numbers': {
    [US]: () => seq(numbers).min(),
    native: () => numbers.reduce((a, b) => Math.min(a, b)),
    lodash: () => _.min(numbers),
  },
  'grouping records by a string': {
    [US]: () => Object.fromEntries(seq(people).groupBy((p) => p.city)),
    native() {
      const groups = new Map<string, Person[]>();
      for (const p of people) {
        const group = groups.get(p.city);
        if (group) group.push(p);
        else groups.set(p.city, [p]);
      }
      return Object.fromEntries(groups);
    },
    lodash: () => _.groupBy(people, (p) => p.city),
    'es-toolkit': () => ({ ...es.groupBy(people, (p) => p.city) }),
  },
  'grouping by 5,000 strings': {
    [US]: () => seq(words).groupBy((word) => word).size,
    [PIPE]: () =>
      P.pipe(
        words,
        P.groupBy((word) => word),
      ).size,
    native() {
      const groups = new Map<string, string[]>();
      for (const word of words) {
        const group = groups.get(word);
        if (group) group.push(word);
        else groups.set(word, [word]);
      }
      return groups.size;
    },
    lodash: () => _.size(_.groupBy(words, (word) => word)),
    'es-toolkit': () => Object.keys(es.groupBy(words, (word) => word)).length,
  },
  'counting words': {
    [US]: () =>
      seq(words)
        .countBy((word) => word)
        .get(words[0] ?? ''),
    native() {
      const counts = new Map<string, number>();
      for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      return counts.get(words[0] ?? '');
    },
    lodash: () => _.countBy(words)[words[0] ?? ''],
    'es-toolkit': () => es.countBy(words, (word) => word)[words[0] ?? ''],
  },
  join: {
    [US]: () => seq(words).join(' '),
    native: () => words.join(' '),
    lodash: () => _.join(words, ' '),
  },
};

const sorts: Record<string, Contenders> = {
  'sorting numbers': {
    [US]: () => seq(numbers).sort().toArray(),
    native: () => numbers.toSorted((a, b) => a - b),
    'native, typed': () => Array.from(new Float64Array(numbers).sort()),
    lodash: () => _.sortBy(numbers),
  },
  'sorting strings': {
    [US]: () => seq(names).sort().toArray(),
    native: () => names.toSorted(),
    lodash: () => _.sortBy(names),
  },
  'sorting by one key': {
    [US]: () =>
      seq(people)
        .sortBy((p) => p.score)
        .toArray(),
    [PIPE]: () =>
      P.pipe(
        people,
        P.sortBy((p) => p.score),
        P.toArray(),
      ),
    native: () => people.toSorted((a, b) => a.score - b.score),
    lodash: () => _.sortBy(people, (p) => p.score),
    'es-toolkit': () => es.sortBy(people, [(p) => p.score]),
  },
  'sorting by two keys': {
    [US]: () =>
      seq(people)
        .sortBy(
          (p) => p.city,
          descending((p) => p.age),
        )
        .toArray(),
    native: () => people.toSorted((a, b) => byText(a.city, b.city) || b.age - a.age),
    lodash: () => _.orderBy(people, [(p) => p.city, (p) => p.age], ['asc', 'desc']),
    'es-toolkit': () => es.orderBy(people, [(p) => p.city, (p) => p.age], ['asc', 'desc']),
  },
  'sorting by a key that is an array': {
    [US]: () =>
      seq(people)
        .sortBy((p) => [p.city, p.age])
        .toArray(),
    [PIPE]: () =>
      P.pipe(
        people,
        P.sortBy((p) => [p.city, p.age]),
        P.toArray(),
      ),
    native: () => people.toSorted((a, b) => byText(a.city, b.city) || a.age - b.age),
    lodash: () => _.sortBy(people, [(p) => p.city, (p) => p.age]),
    'es-toolkit': () => es.sortBy(people, [(p) => p.city, (p) => p.age]),
  },
  'the top 10 by a key': {
    [US]: () =>
      seq(people)
        .sortBy(descending((p) => p.score))
        .take(10)
        .toArray(),
    native: () => people.toSorted((a, b) => b.score - a.score).slice(0, 10),
    lodash: () => _.orderBy(people, (p) => p.score, 'desc').slice(0, 10),
    'es-toolkit': () => es.orderBy(people, [(p) => p.score], ['desc']).slice(0, 10),
  },
};

const reshaping: Record<string, Contenders> = {
  reverse: {
    [US]: () => seq(numbers).reverse().toArray(),
    native: () => numbers.toReversed(),
    lodash: () => _.reverse([...numbers]),
  },
  'zip and map': {
    [US]: () => zip(numbers, amounts, { with: (a, b) => a * b }).toArray(),
    [PIPE]: () =>
      P.pipe(
        numbers,
        P.zip(amounts),
        P.map(([a, b]) => a * b),
        P.toArray(),
      ),
    native: () => numbers.map((a, i) => a * (amounts[i] ?? 0)),
    lodash: () => _.zipWith(numbers, amounts, (a, b) => a * b),
    'es-toolkit': () => es.zipWith(numbers, amounts, (a, b) => a * b),
  },
  'windows of 3, averaged': {
    [US]: () =>
      seq(numbers)
        .windows(3)
        .map(([a = 0, b = 0, c = 0]) => (a + b + c) / 3)
        .toArray(),
    native: () =>
      numbers
        .slice(2)
        .map((_n, i) => numbers.slice(i, i + 3))
        .map(([a = 0, b = 0, c = 0]) => (a + b + c) / 3),
    'es-toolkit': () => es.windowed(numbers, 3).map(([a = 0, b = 0, c = 0]) => (a + b + c) / 3),
  },
  cross: {
    [US]: () => cross(rows, columns, { tuples: true }).toArray(),
    native: () => rows.flatMap((a) => columns.map((b) => [a, b])),
    'native loops'() {
      const cells = [];
      for (const a of rows) for (const b of columns) cells.push([a, b]);
      return cells;
    },
  },
  'distinct words': {
    [US]: () => seq(words).unique().toArray(),
    native: () => [...new Set(words)],
    lodash: () => _.uniq(words),
    'es-toolkit': () => es.uniq(words),
  },
  pairs: {
    [US]: () =>
      seq(amounts)
        .pairs()
        .map(({ key, value }) => key * value)
        .sum(),
    native: () => amounts.map((value, key) => key * value).reduce((a, b) => a + b),
    lodash: () => _.sum(_.map(amounts, (value, key) => key * value)),
  },
  'grep by RegExp': {
    [US]: () =>
      seq(names)
        .grep(/[aeiou]{2}/)
        .toArray(),
    native: () => names.filter((name) => /[aeiou]{2}/.test(name)),
    lodash: () => _.filter(names, (name) => /[aeiou]{2}/.test(name)),
  },
  'produce: running totals': {
    [US]: () =>
      seq(amounts)
        .produce((a, b) => a + b)
        .toArray(),
    native() {
      let total = 0;
      return amounts.map((n) => (total += n));
    },
  },
};

const collections: Record<string, Contenders> = {
  'push and at': {
    [US]() {
      const items = array<number>();
      for (let i = 0; i < N; i++) items.push(i);
      let total = 0;
      for (let i = 0; i < N; i++) total += items.at(i);
      return total;
    },
    native() {
      const items = [];
      for (let i = 0; i < N; i++) items.push(i);
      let total = 0;
      for (let i = 0; i < N; i++) total += items.at(i) ?? 0;
      return total;
    },
  },
  'a Set as the source': {
    [US]: () =>
      seq(set)
        .filter((n) => n > 5e5)
        .map((n) => n / 2)
        .sum(),
    native: () =>
      [...set]
        .filter((n) => n > 5e5)
        .map((n) => n / 2)
        .reduce((a, b) => a + b),
    lodash: () =>
      _.sumBy(
        _.filter([...set], (n) => n > 5e5),
        (n) => n / 2,
      ),
  },
  'a Map as the source': {
    [US]: () =>
      seq(map)
        .filter(([, p]) => p.age > 45)
        .map(([id]) => id)
        .toArray(),
    native: () => [...map].filter(([, p]) => p.age > 45).map(([id]) => id),
  },
};

/** Raku's ways to some of the same. They keep Raku's containers, and do not count in the mean. */
const twins: Record<string, Contenders> = {
  'the greatest, by max': {
    ...endings['the record with the greatest field'],
    [US]: () => seq(people).max((p) => p.score),
  },
  'grouping, by classify': {
    [US]: () =>
      seq(people)
        .classify((p) => p.city)
        .elems(),
    lodash: () => _.size(_.groupBy(people, (p) => p.city)),
  },
  'counting words in a hash': {
    ...endings['counting words'],
    [US]() {
      const counts = hash<string, number>();
      for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      return counts.get(words[0] ?? '');
    },
  },
  'the top 10, by sort and head': {
    ...sorts['the top 10 by a key'],
    [US]: () =>
      seq(people)
        .sort((p: Person) => -p.score)
        .head(10)
        .toArray(),
  },
  'zip and map, by rows': {
    ...reshaping['zip and map'],
    [US]: () =>
      zip(numbers, amounts)
        .map(([a, b]) => a * b)
        .toArray(),
  },
};

const PER_ITEM = 'ns an item';

export async function* everyday(): AsyncGenerator<Row> {
  const leads = [];
  for (const [work, contenders] of Object.entries({ ...endings, ...sorts, ...reshaping, ...collections })) {
    const row = await compare(work, PER_ITEM, N, contenders);
    leads.push(Math.min(...Object.values(_.omit(row.times, US, PIPE))) / (row.times[US] ?? NaN));
    yield row;
  }
  const mean = Math.exp(_.mean(leads.map(Math.log)));
  yield report({
    work: `the geometric mean of these ${leads.length}`,
    unit: 'relative',
    times: { [US]: 1, 'the fastest other': mean },
  });
  for (const [work, contenders] of Object.entries(twins)) yield await compare(work, PER_ITEM, N, contenders);
}
