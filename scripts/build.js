// Builds the package in the working directory as Glassbox asks of its users: compile, lint, seal. It calls core's
// functions, because the command is built last.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';

// `--no-check` is for an installation from git, which may have no devDependencies, and so not all the types.
const checks = !process.argv.includes('--no-check');
const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));

rmSync('dist', { recursive: true, force: true });
try {
  execFileSync(process.execPath, [tsc, ...(checks ? [] : ['--noCheck'])], { stdio: 'inherit' });
} catch {
  process.exit(1);
}

if (existsSync('rolldown.config.js')) {
  const { build } = await import('rolldown');
  await build((await import(pathToFileURL('rolldown.config.js'))).default);
}

const { lint, seal } = await import('../packages/core/dist/index.js');
const findings = checks ? lint('.').findings : [];
for (const { severity, rule, file, line, message } of findings) {
  console.error(`${severity} ${rule}  ${file}:${line}\n  ${message}`);
}
if (findings.length > 0) process.exit(1);
seal('.');
