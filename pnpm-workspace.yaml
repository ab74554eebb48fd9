packages:
  - packages/*
  - apps/*
  - tooling/bench
  - tooling/checks
  - tooling/programs

# Lets `npm start` and `npm test` work in a fresh clone.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
# These ship binaries that are built already.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - bcrypt
  - msgpackr-extract
