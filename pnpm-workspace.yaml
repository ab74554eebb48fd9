packages:
  - packages/*
  - apps/*
  - tooling/bench
  - tooling/checks

# Lets `npm start` and `npm test` work in a fresh clone.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
