const budget = (name, imports, limit) => ({
  name: `${imports} from ${name}`,
  path: `../../packages/${name}/dist/index.js`,
  import: imports,
  limit,
  gzip: true,
  // Without this, the workspace's tsconfig would lead the bundler to the packages' source.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
});

export default [
  budget('iterator-core', '*', '2 kB'),
  budget('containers', '{ scalar }', '6 kB'),
  budget('signatures', '{ multi, sub, Int }', '22 kB'),
  budget('lists', '{ seq }', '43 kB'),
  budget('lists', '*', '50 kB'),
];
