// npm run bench -- [--publish] [SUITE...]
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import type { Row } from './measure';
import { publish, table } from './publish';

const SUITES: Record<string, () => Promise<Iterable<Row> | AsyncIterable<Row>>> = {
  pipelines: async () => (await import('./suites/pipelines')).pipelines(),
  everyday: async () => (await import('./suites/everyday')).everyday(),
  loops: async () => (await import('./suites/loops')).loops(),
  async: async () => (await import('./suites/async')).asyncSequences(),
  scaling: async () => (await import('./suites/scaling')).scaling(),
  dispatch: async () => (await import('./suites/dispatch')).dispatch(),
  parameters: async () => (await import('./suites/parameters')).parameters(),
  shapes: async () => (await import('./suites/shapes')).shapes(),
  programs: async () => (await import('./suites/programs')).programs(),
  threads: async () => (await import('./suites/threads')).threads(),
  files: async () => (await import('./suites/files')).files(),
  cluster: async () => (await import('./suites/cluster')).cluster(),
  memory: async () => (await import('./suites/memory')).memory(),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { publish: { type: 'boolean' } },
});
const [name = ''] = positionals;

if (positionals.length === 1) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`There is no suite ${name}; choose from ${Object.keys(SUITES).join(', ')}`);
  const rows = [];
  for await (const row of await suite()) rows.push(row);
  console.log(`\n## ${name}\n\n${table(name, rows)}\n`);
  if (values.publish) publish(name, rows);
} else {
  // A process for each suite, so that one's threads and garbage do not disturb the next.
  for (const each of positionals.length ? positionals : Object.keys(SUITES)) {
    execFileSync(process.execPath, [import.meta.filename, each, ...(values.publish ? ['--publish'] : [])], {
      stdio: 'inherit',
    });
  }
}
