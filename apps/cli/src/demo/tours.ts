/** For each package, what it is for and source to run in order. The short demo shows the first three steps. */
export const TOURS: Record<string, { about: string; steps: string[] }> = {
  'iterator-core': {
    about: 'write one method, get the rest',
    steps: [
      'class Countdown extends RakuIterator {\n  left = 5;\n  pullOne() { return this.left ? this.left-- : IterationEnd; }\n}',
      '[...new Countdown()]',
      'new Countdown().skipAtLeastPullOne(3)',
      'const buffer = new IterationBuffer();',
      'new Countdown().pushExactly(buffer, 2)',
      'buffer',
    ],
  },
  containers: {
    about: 'variables with types and defaults',
    steps: [
      'const port = scalar(8080, { of: UInt, default: 80 });',
      'port.value = -1',
      '(port.value = Nil, port.value)',
      'withTemp(port, () => (port.value = 443))',
      'port.value',
      "definedOr(numeric('0x1F'), 'no number')",
      "definedOr(numeric('12 monkeys'), 'no number')",
      'smartmatch(7, anyOf(range(1, 5), Str, 7))',
    ],
  },
  lists: {
    about: 'lazy lists that fuse into one loop',
    steps: [
      'range(1, Infinity).map((n) => n * n).head(6)',
      'sequence([1, 1], { next: (a, b) => a + b }).at(40)',
      'range(1, 7).rotor(pair(3, -1))',
      'range(1, 5).map((n) => (n % 2 ? slip(n, n) : Next))',
      "list('ox', 'cat', 'bee').classify((w) => w.length)",
      "zip(range('a', 'c'), range(1, Infinity))",
      'range(1, Infinity).sort()',
    ],
  },
  signatures: {
    about: 'the narrowest candidate wins',
    steps: [
      "const kind = multi('kind',\n  sub([Num], () => 'a number'),\n  sub([Int], () => 'a whole number'),\n  sub([Str, maybe(Int)], () => 'text'));",
      'kind(42)',
      "kind(anyOf(1.5, 'hi'))",
      'kind.explain(2.5).map((v) => v.outcome)',
      'kind(true)',
      "const greet = sub([named('to', Str, { default: 'you' })],\n  (to) => `hello, ${to}`);",
      "greet(namedArgs({ to: 'world' }))",
    ],
  },
  hyper: {
    about: 'closures go to the threads by themselves',
    steps: [
      'const scale = 10;',
      'hyper(range(1, 5)).map((n) => n * scale)',
      'race(upto(1000)).grep((n) => n % scale === 0).elems()',
      'const seen = [];',
      'hyper([1, 2]).forEach((n) => seen.push(n))',
    ],
  },
};
