import { defineRule, type Rule } from '@glassbox/core/base';
import type { PackageFacts } from './facts/model.js';
import { loadLine, problemsOf } from './formats/wording.js';
import { EXAMPLE_MODULE, exampleManifest } from './wording.js';

export const moduleFormatMismatch: Rule<PackageFacts> = defineRule({
  id: 'module-format-mismatch',
  severity: 'warning',
  summary: "A file's syntax contradicts its format, or `import` or `require` cannot load a subpath.",
  why: 'Node takes the format from the extension and from "type", and the file from "exports". Test runners and bundlers go by the syntax, so the author sees no failure.',
  failing: { ...EXAMPLE_MODULE, 'package.json': exampleManifest({ type: undefined }) },
  fixed: { 'package.json': exampleManifest() },
  *check({ formatFaults }) {
    yield* problemsOf(formatFaults, ['esm-syntax'], (fault) => ({
      message: `${fault.location.file} is CommonJS, and has the syntax of an ES module: ${loadLine(fault)} gets a SyntaxError from it in Node${fault.unstated ? ' before 20.19, and later versions parse it twice' : ''}.`,
      fix: 'Name the file .mjs, or put a package.json with "type": "module" above it.',
    }));
    yield* problemsOf(formatFaults, ['commonjs-syntax'], (fault) => ({
      message: `${fault.location.file} is an ES module, and is written as CommonJS: in Node ${loadLine(fault)} finds no \`require\`, \`module\` or \`exports\` there.`,
      fix: 'Name the file .cjs, or put a package.json with "type": "commonjs" above it, or build it as an ES module.',
    }));
    yield* problemsOf(formatFaults, ['require-of-esm'], (fault) => ({
      message: `The package has CommonJS builds, but ${loadLine(fault)} leads to ${fault.runtime}, an ES module. It throws in Node before 20.19.`,
      fix: 'Offer a CommonJS build under the "require" condition, unless this subpath is meant for ES modules only.',
    }));
    for (const mode of ['import', 'require']) {
      const ofMode = formatFaults.filter((fault) => fault.mode === mode);
      yield* problemsOf(ofMode, ['mode-not-offered'], (fault) => ({
        message: `${loadLine(fault)} throws in Node: "exports" has no condition for it, although the package serves \`${mode === 'import' ? 'require' : 'import'}\` here${mode === 'require' ? ' and has CommonJS builds elsewhere' : ''}.`,
        fix: `Add a "${mode}" or "default" condition, unless that is intended.`,
      }));
    }
    yield* problemsOf(formatFaults, ['folder-import'], (fault) => ({
      message: `${loadLine(fault)} throws in Node: an ES module cannot import a folder, whatever its package.json says.`,
      fix: 'List the subpaths in "exports".',
    }));
  },
});
