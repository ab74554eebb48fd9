import { ENTRIES } from './workspace.js';

export default {
  name: 'Rakuish',
  entryPoints: ENTRIES.map(({ name, file }) => `../../packages/${name}/src/${file}.ts`),
  tsconfig: 'tsconfig.reference.json',
  out: '../../docs/api',
  readme: 'none',
  excludeInternal: true,
  excludePrivate: true,
  disableSources: true,
  // Helper types appear in signatures without being exported, so that they can change.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
