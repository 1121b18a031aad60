/**
 * Testable imports for node:test and Mocha: `node --import @glassbox/testable/register`.
 *
 * @packageDocumentation
 */
import Module from 'node:module';
import { hookRequire } from './node/common-js.js';
import { initialize, load, resolve } from './node/hooks.js';
import { restoreInRunner } from './node/runners.js';
import { Sources } from './node/source.js';
import { Project } from './project/project.cjs';
import { withFixInMessage } from './runtime/error.cjs';

const project = withFixInMessage(() => Project.around(process.cwd()));
const sources = new Sources(project);
const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };

// Earlier versions of `registerHooks` cannot be mixed with the threaded hooks that other loaders use.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (registerHooks && (major > 25 || (major === 25 && minor >= 1) || (major === 24 && minor >= 12))) {
  initialize(sources);
  registerHooks({ resolve, load });
} else Module.register('./node/hooks.js', import.meta.url, { data: project.root });

hookRequire(sources);
restoreInRunner();
process.setSourceMapsEnabled(true);
