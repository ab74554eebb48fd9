/** For each package, a program that needs no other, and what it gives. They are valid JavaScript and TypeScript. */
export const SMOKE = {
  'iterator-core': ['fromIterable', 'String(fromIterable([1, 2, 3]).skipAtLeastPullOne(2))', '3'],
  containers: [
    'dynamicVar, gist, Int, scalar',
    "gist([scalar(undefined, { of: Int }), dynamicVar('$*X', 1).with(2, () => 'in')])",
    '((Int) in)',
  ],
  lists: ['Next, upto', 'String(upto(5000).map((n) => (n % 2 ? Next : n)).sum())', '6247500'],
  signatures: [
    'Int, multi, slurpy, Str, sub',
    "[multi('f', sub([Int], (n) => n), sub([Str, slurpy()], (_, rest) => rest.elems()))].map((f) => Array.from({ length: 500 }, () => f(2) + f('a', 1)).at(-1)).join()",
    '3',
  ],
  hyper: ['hyper, range', '[10].map((k) => hyper(range(1, 3)).map((n) => n * k).sum()).join()', '60'],
  cluster: ['connect, serve', '[typeof connect, typeof serve].join()', 'function,function'],
};

export const moduleFor = (name) =>
  `import { ${SMOKE[name][0]} } from '@rakuish/${name}';\nconsole.log(${SMOKE[name][1]});\n`;
