import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HERE, node, project } from './support.js';

const require = createRequire(import.meta.url);

describe('Jest', { timeout: 120_000 }, () => {
  const folder = project({
    'package.json': '{ "name": "tested", "type": "module" }',
    'module/hyper.test.js': readFileSync(join(HERE, 'hosts/jest.js')),
    'module/helper.js': 'const factor = 3; export const scale = (n) => n * factor;',
    'common/package.json': '{ "type": "commonjs" }',
    'common/hyper.test.js': readFileSync(join(HERE, 'hosts/jest.js')),
    'common/helper.js': 'const factor = 3; export const scale = (n) => n * factor;',
    'node_modules/big.js/package.json': '{ "name": "big.js" }',
    'node_modules/big.js/index.js': readFileSync(require.resolve('big.js')),
  });

  test.each([
    ['as ES modules', 'module', []],
    ['as CommonJS', 'common', []],
    ['with coverage', 'common', ['--coverage']],
  ])('runs hyper %s', (_name, mode, extra) => {
    const plugins = [require.resolve('@babel/plugin-transform-modules-commonjs')];
    const transform = mode === 'common' ? { '\\.js$': [require.resolve('babel-jest'), { plugins }] } : {};
    const config = {
      rootDir: folder,
      testRegex: `${mode}/.*test.js$`,
      transform,
      transformIgnorePatterns: ['node_modules/(?!@rakuish)'],
      cacheDirectory: join(folder, '.cache'),
    };
    const flags = mode === 'module' ? ['--experimental-vm-modules'] : [];
    const { stderr } = node(
      [...flags, require.resolve('jest/bin/jest'), '--config', JSON.stringify(config), ...extra],
      folder,
    );
    expect(stderr).toMatch(/Tests:.*4 passed.*4 total/);
  });
});

describe('a program that is installed under node_modules', () => {
  const folder = project({
    'node_modules/tool/package.json': '{ "name": "tool", "type": "module" }',
    'node_modules/tool/settings.js': `
      export const settings = { prefix: '' };
      export const seen = [];
      export const label = (n) => settings.prefix + n;
      export const remember = (n) => seen.push(n);`,
    'node_modules/tool/main.js': `
      import { hyper } from '@rakuish/hyper';
      import { label, remember, settings } from './settings.js';
      export const twice = (n) => label(n * 2);
      console.log('main');
      settings.prefix = '#';
      console.log(hyper([1, 2]).map(twice).toArray().join());
      console.log(await hyper([1]).map(remember).toArrayAsync().catch((error) => error.code));`,
    'node_modules/launcher/package.json': '{ "name": "launcher", "type": "module" }',
    'node_modules/launcher/bin.js': "import '../tool/main.js';",
  });

  test.each(['tool/main.js', 'launcher/bin.js'])('keeps its state, and starts once, from %s', (entry) => {
    expect(node([join(folder, 'node_modules', entry)], folder).stdout).toBe(
      'main\n#2,#4\nX::Hyper::CapturedWrite\n',
    );
  });
});

describe('task', () => {
  const folder = project({
    'app/node_modules/modern/package.json': '{ "name": "modern", "exports": { "import": "./index.mjs" } }',
    'app/node_modules/modern/index.mjs': 'export default (n) => n * 2;',
    'app/node_modules/dual/package.json':
      '{ "name": "dual", "exports": { "require": "./a.cjs", "import": "./b.mjs" } }',
    'app/node_modules/dual/a.cjs': "module.exports = () => 'required';",
    'app/node_modules/dual/b.mjs': "export default () => 'imported';",
    'node_modules/older/lib.js': "module.exports = () => 'no extension';",
    'app/beside.mjs': "export default () => 'beside';",
    'here.mjs': "export default () => 'working directory';",
    'app/main.mjs': `
      import { hyper, task } from '@rakuish/hyper';
      const tasks = ['modern', 'dual', 'older/lib', './beside.mjs', './here.mjs'].map((name) => task(name));
      console.log(JSON.stringify([tasks.flatMap((fn) => hyper([2]).map(fn).toArray()), tasks.map((fn) => fn(2))]));`,
  });

  test('resolves as import does in the calling module, on threads and called directly', () => {
    const expected = [4, 'imported', 'no extension', 'beside', 'working directory'];
    expect(JSON.parse(node(['app/main.mjs'], folder).stdout)).toEqual([expected, expected]);
  });
});

describe('a package that is configured, and', () => {
  const folder = project({
    'node_modules/words/package.json': '{ "name": "words" }',
    'node_modules/words/index.js': `
      const world = () => globalThis;
      const words = (module.exports = { locales: {}, suffix: '' });
      words.remember = (key, value) => ((world().wordStore ??= new Map()).set(key, value));
      words.recall = (key) => world().wordStore?.get(key);
      words.greet = (name) => {
        if (typeof module === 'object' && module && module.exports) require('./' + name);
        return words.locales[name] + words.suffix;
      };
      words.document = () => {
        const lines = [];
        return () => ({ add: (line) => lines.push(line), count: () => lines.length });
      };
      words.dice = (seed) => {
        const state = { seed };
        return () => (state.seed = (state.seed * 48271) % 2147483647);
      };`,
    'node_modules/words/fr.js': "require('./index.js').locales.fr = 'salut';",
    'main.cjs': `
      const { hyper } = require('@rakuish/hyper');
      const words = require('words');
      const [open, roll, name] = [words.document(), words.dice(99991), 'words'];
      words.suffix = '!';
      words.remember('a', 1);
      const once = (fn) => hyper([1], { degree: 1 }).map(fn).toArray()[0];
      const cases = {
        global: () => once(() => words.recall('a')),
        late: () => [0, 1].map(() => once(() => words.greet('fr'))),
        computed: () => once(() => [require(name).suffix, require.main === module]),
        document() {
          hyper([1, 2]).forEach((n) => open().add(n));
          return open().count();
        },
        dice: () => new Set(hyper(Array(20).fill(0), { batch: 2 }).map(() => roll()).toArray()).size,
      };
      console.log(JSON.stringify(cases[process.argv[2]]()));`,
  });

  test.each([
    ['keeps its state on the global object', 'global', 1],
    ['loads a locale only in the worker', 'late', ['salut!', 'salut!']],
    ['is required by a name in a variable', 'computed', ['!', true]],
    ['has made a document that the callback adds to', 'document', 2],
    ['has made a seeded generator', 'dice', 20],
  ])('%s', (_name, which, expected) => {
    expect(JSON.parse(node(['main.cjs', which], folder).stdout)).toEqual(expected);
  });
});

describe('a package that holds something live', () => {
  const folder = project({
    'node_modules/codec/package.json': '{ "name": "codec" }',
    // The lock cannot be copied, and the entry point shares a symbol with the module that has it.
    'node_modules/codec/units.js': `
      const lock = new FinalizationRegistry(() => {});
      const UNIT = (exports.UNIT = Symbol());
      exports.show = (n, style) => (n < 0 && lock.unregister(exports)) || n + style[UNIT];`,
    'node_modules/codec/index.js': `
      const units = require('./units.js');
      const style = { [units.UNIT]: 'px' };
      exports.prefix = '';
      exports.encode = (n) => exports.prefix + units.show(n, style);`,
    'main.cjs': `
      const { hyper } = require('@rakuish/hyper');
      const codec = require('codec');
      codec.prefix = process.argv[2];
      const options = process.argv[3] ? { degree: 1 } : {};
      console.log(hyper([Number(process.argv[4])], options).map((n) => codec.encode(n)).toArray().join());`,
  });

  test.each([
    ['is all loaded if it is as it came', ['', 'workers', '-1'], '-1px'],
    ['is all copied once it is configured', ['#', 'workers', '1'], '#1px'],
    ['stays on the calling thread unless workers are asked for', ['#', '', '-1'], '#-1px'],
  ])('%s', (_name, args, expected) => {
    expect(node(['main.cjs', ...args], folder).stdout).toBe(`${expected}\n`);
  });
});
