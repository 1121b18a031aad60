packages:
  - packages/*
  - packages/examples/*
  - tests
  - tests/packages/*
  - tests/packages/runners/node24

# The denied scripts only check or rebuild a binary that already arrives as an optional dependency.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  esbuild: false
  fsevents: false
  unrs-resolver: false
