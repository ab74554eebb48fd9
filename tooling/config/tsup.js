const shared = { format: 'esm', target: 'es2022', clean: true, removeNodeProtocol: false };

// Types are checked against the other packages' source, since their declarations leave out what is internal.
const dts = { compilerOptions: { baseUrl: '../..' } };

/** A published package. Its entry points share chunks, so each class exists once. */
export function library(entries, overrides = {}) {
  return { ...shared, entry: entries.map((name) => `src/${name}.ts`), splitting: true, dts, ...overrides };
}

/** A command, built from `src/main.ts`. */
export function program(overrides = {}) {
  return { ...shared, entry: ['src/main.ts'], ...overrides };
}
