import { expect, test } from 'vitest';
import closures from './fixtures/closures.js';
import { fixture, node } from './spawn.js';

const { stdout, stderr } = node([fixture('compare.js')]);
const report = JSON.parse(stdout);

test.each(Object.keys(closures))('%s', (name) => {
  const [threads, serial] = report[name];
  expect(threads).toBe(serial);
});

test('none prints a warning', () => {
  expect(stderr).toBe('');
});
