/** One behaviour, written in both languages. Its answer from Rakudo is in answers/, under its Raku text. */
export interface Case {
  raku: string;
  js: () => unknown;
  /** For a deliberate difference: our answer, and why it is not Rakudo's. */
  difference?: { ours: string; reason: string };
}

export interface Topic {
  package: string;
  name: string;
  cases: Case[];
}

export function same(raku: string, js: () => unknown): Case {
  return { raku, js };
}

export function differs(raku: string, js: () => unknown, ours: string, reason: string): Case {
  return { raku, js, difference: { ours, reason } };
}

/** A value, and how to write it in Raku. */
export type Sample<T> = [raku: string, make: () => T];

/** One case for each sample, which stands where `§` does in `raku`. */
export function each<T>(samples: readonly Sample<T>[], raku: string, js: (sample: T) => unknown): Case[] {
  return samples.map(([text, make]) =>
    same(
      raku.replaceAll('§', () => text),
      () => js(make()),
    ),
  );
}

export function topic(packageName: string, name: string, ...cases: (Case | Case[])[]): Topic {
  return { package: packageName, name, cases: cases.flat() };
}
