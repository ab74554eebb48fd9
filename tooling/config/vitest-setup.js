import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 2015 });

expect.extend({
  toThrowCode(action, code) {
    let actual = 'nothing';
    try {
      action();
    } catch (error) {
      actual = error?.code ?? String(error);
    }
    return { pass: actual === code, message: () => `expected ${code} to be thrown, got ${actual}` };
  },
});
