#!/usr/bin/env node
// The `glassbox` command of an installation from git. See prepare-git-install.js.
import { existsSync } from 'node:fs';

const built = new URL('../dist/cli/bin/glassbox.js', import.meta.url);
if (existsSync(built)) {
  await import(built.href);
} else {
  console.error('error Glassbox was installed from git without its build, as happens under --ignore-scripts.');
  console.error('End the URL in #built, a branch that needs no build, or let the "prepare" script run.');
  process.exitCode = 2;
}
