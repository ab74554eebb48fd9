const shared = { format: 'esm', target: 'es2022', clean: true, removeNodeProtocol: false };

/** A published package. Its entry points share chunks, so each class exists once. It ships the source that its maps name. */
export function library(entries, overrides = {}) {
  const entry = entries.map((name) => `src/${name}.ts`);
  const esbuildOptions = (options) => void (options.sourcesContent = false);
  return { ...shared, entry, splitting: true, sourcemap: true, esbuildOptions, ...overrides };
}

/** A command, built from `src/main.ts`. */
export function program(overrides = {}) {
  return { ...shared, entry: ['src/main.ts'], ...overrides };
}
