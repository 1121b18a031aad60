name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions: {}

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  TURBO_TELEMETRY_DISABLED: '1'

jobs:
  # This job and the next run the pull request's code, so their token can only read.
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npx -y pnpm@12.30.1 test
        env:
          EXHAUSTIVE: ${{ runner.os == 'Linux' && '1' || '' }}

  review:
    if: ${{ github.event_name == 'pull_request' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npx -y pnpm@12.30.1 build
      - uses: ./
        with:
          # In your own repository the action finds Glassbox by itself.
          command: node packages/cli/bin/glassbox.js
          filter: |
            glassbox
            @glassbox/*
          comment: later

  # This job can write, so it runs none of the pull request's code: the action is the base's. A fork's token cannot
  # write, and its comment is the job summary.
  comment:
    needs: review
    if: ${{ !cancelled() && github.event.pull_request.head.repo.full_name == github.repository }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          sparse-checkout: action
          persist-credentials: false
      - uses: ./
        with:
          comment: only
