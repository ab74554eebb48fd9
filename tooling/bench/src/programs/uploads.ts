// JSON documents checked with zod.
import { z } from 'zod';
import { words, type Program } from '../program';

const rowOf = (id: number): object => ({
  id,
  email: id % 9 ? `u${id}@example.org` : 'none',
  note: words(id, 4),
  at: new Date(id * 1e7),
});

export default {
  itemsASecond: 10_000,
  itemAt: (index) => JSON.stringify(Array.from({ length: 40 }, (_, i) => rowOf((index % 500) + i))),
  make() {
    const Rows = z.array(
      z.object({ id: z.int(), email: z.email(), note: z.string().max(30), at: z.iso.datetime() }),
    );
    return (text) =>
      Rows.safeParse(JSON.parse(text))
        .error?.issues.map(({ path }) => path.join())
        .join(' ');
  },
} satisfies Program<string>;
