packages:
  - packages/*
  - packages/examples/*
  - tests
  - tests/packages/*
  - tests/packages/runners/node24

# The denied scripts only check, move or rebuild a binary that already arrives as an optional dependency.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  bun: false
  dprint: false
  esbuild: false
  fsevents: false
  pnpm: false
  unrs-resolver: false
  yarn: false
