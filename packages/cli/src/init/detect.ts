import type { Manifest } from '@glassbox/core/base';

/** Bundlers come first, since a bundler's script often runs `tsc` as well. */
const BUILD_TOOLS = [
  'tsup',
  'tsdown',
  'tshy',
  'unbuild',
  'bunchee',
  'pkgroll',
  'microbundle',
  'rslib',
  'vite',
  'rolldown',
  'rollup',
  'esbuild',
  'webpack',
  'parcel',
  'swc',
  'babel',
  'heft',
  'tsc',
  'tsgo',
];

const RUNNERS = ['vitest', 'jest', 'mocha', 'ava', 'tap', 'uvu', 'jasmine'];

/** `node --test` or `tsx --test` in a script, with any flags between. The group is the executable. */
export const NODE_TEST = /(?<![\w./=-]|--import |--require |-r )(node|tsx)(?=(?: +[^\s&|;]+)*? +--test(?:\s|$))/;

/** The script that builds a package, and the tool that it runs. */
export function detectBuild(manifest: Manifest): { script?: string; tool?: string } {
  const scripts = scriptsOf(manifest);
  const script = ['build', 'compile', 'prepack', 'prepare', 'prepublishOnly'].find((name) => scripts.has(name));
  const commands = script === undefined ? '' : commandsOf(manifest, script);
  return { script, tool: BUILD_TOOLS.find((tool) => runs(commands, tool)) };
}

/** The runner that the test scripts name, or else the one that is a dependency. */
export function detectRunner(manifest: Manifest): string | undefined {
  const commands = commandsOf(manifest, 'test');
  return (
    RUNNERS.find((runner) => runs(commands, runner)) ??
    (/\bbun test\b/.test(commands) ? 'bun test' : undefined) ??
    (NODE_TEST.test(commands) ? 'node:test' : RUNNERS.find((runner) => manifest.devDependencies?.[runner]))
  );
}

/** The scripts of a package, by name. */
export function scriptsOf({ scripts }: Manifest): Map<string, string> {
  return new Map(Object.entries(scripts ?? {}).filter(([, command]) => typeof command === 'string'));
}

/** A script, its `name:*` variants and whichever scripts those run, one to a line. */
export function commandsOf(manifest: Manifest, name: string): string {
  const scripts = scriptsOf(manifest);
  const reached = new Set([...scripts.keys()].filter((key) => key === name || key.startsWith(`${name}:`)));
  for (const key of reached) {
    for (const word of scripts.get(key)?.split(/[\s&|;"']+/) ?? []) if (scripts.has(word)) reached.add(word);
  }
  return [...reached].map((key) => scripts.get(key)).join('\n');
}

/** Whether some lines of scripts run a command. */
export function runs(commands: string, tool: string): boolean {
  return new RegExp(`(?:^|[\\s&|;"'/])${tool}(?:\\.m?js)?(?=$|[\\s&|;"'])`).test(commands);
}
