#!/usr/bin/env node
// Committed, not built, so that package managers can link the command before the first build.
import { run } from '../dist/run.js';

process.exitCode = await run(process.argv.slice(2));
