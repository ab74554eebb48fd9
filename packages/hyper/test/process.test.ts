import { expect, test } from 'vitest';
import { program } from './spawn.js';

test('per-process flags in NODE_OPTIONS leave the workers be, and the others apply there', () => {
  const { stdout } = program(
    `const size = () => process.getBuiltinModule('http').maxHeaderSize > 0 && process.noDeprecation;
    console.log(JSON.stringify(hyper([1]).map(size).toArray()));`,
    { env: { NODE_OPTIONS: '--use-openssl-ca --title=tool --no-deprecation' } },
  );
  expect(JSON.parse(stdout)).toEqual([true]);
});
