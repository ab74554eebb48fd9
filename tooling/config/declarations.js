// rollup -c: the declarations of the package in this folder, with maps that lead an editor to its source.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap(({ types }) => (types ? basename(types, '.d.ts') : []));

export default {
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  external: (id) => !/^(\.|\/|src\/)/.test(id),
  // Types are checked against the other packages' source, since their declarations leave out what is internal.
  plugins: [dts({ sourcemap: true, compilerOptions: { baseUrl: '../..' } })],
  output: { dir: 'dist', sourcemap: true, sourcemapExcludeSources: true },
};
