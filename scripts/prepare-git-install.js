// A git dependency is the root package alone. So this builds the command and its libraries into the root's dist/, where
// they import one another by path. Their dependencies come from the root, which repeats them.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { packages, root } from './workspace-packages.js';

// pnpm runs `prepare` on every install in the checkout too. For a git dependency it also runs `prepack`.
const { npm_config_user_agent: agent = '', npm_lifecycle_event: event } = process.env;
if (agent.startsWith('pnpm') && event === 'prepare') process.exit(0);

const { parseSync } = await import('oxc-parser');
const built = ['core', 'testable', 'blackbox', 'cli'].map((name) => packages.find(({ folder }) => folder === name));
const targets = new Map(
  built.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([, target]) => typeof target === 'string')
      .map(([subpath, target]) => [manifest.name + subpath.slice(1), join(root, 'dist', folder, target)]),
  ),
);

/** A node_modules folder would spare this, but Yarn leaves it out when it packs, and `exports` cannot name it. */
function importByPath(file) {
  const text = readFileSync(file, 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...dynamicImports].flatMap(
    ({ moduleRequest }) => (moduleRequest ? [[moduleRequest.start + 1, moduleRequest.end - 1]] : []),
  );
  const resolved = [...text.matchAll(/\.resolve\('(@glassbox\/[^']+)'\)/dg)].map(({ indices }) => indices[1]);
  const edited = [...new Map([...requests, ...resolved])]
    .toSorted(([a], [b]) => b - a)
    .reduce((result, [start, end]) => {
      const target = targets.get(text.slice(start, end));
      const path = target && `./${relative(dirname(file), target).replaceAll(sep, '/')}`;
      return path ? result.slice(0, start) + path + result.slice(end) : result;
    }, text);
  if (edited !== text) writeFileSync(file, edited);
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
const links = [];
try {
  for (const { folder, dir, manifest } of built) {
    execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--no-check'], { cwd: dir, stdio: 'inherit' });
    const output = join(root, 'dist', folder);
    for (const path of ['package.json', ...manifest.files])
      cpSync(join(dir, path), join(output, path), { recursive: true });
    for (const file of readdirSync(output, { recursive: true }))
      if (file.endsWith('.js')) importByPath(join(output, file));
    // Without a workspace, the compiler finds this package for the next one through a link.
    const link = join(root, 'node_modules', manifest.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(dir, link, 'junction');
    links.push(link);
  }
} finally {
  for (const link of links) rmSync(link);
}
