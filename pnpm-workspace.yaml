packages:
  - packages/*
  - packages/examples/*
  - tests
  - tests/packages/*
