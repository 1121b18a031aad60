import { contract, eachPackage, type ContractFiles } from '@glassbox/blackbox';
import { packagesJson } from '../formats/json.js';
import { count, printable } from '../terminal/style.js';
import type { CommandModule } from './command.js';

export const execute: CommandModule['execute'] = async ([target = '.'], flags) => {
  const results = await eachPackage(target, flags, (one, options) => contract(one, { ...options, write: flags.write }));
  return {
    output: flags.format === 'json' ? packagesJson(results, true) : printable(results.map(text).join('\n\n')),
    ok: true,
  };
};

function text({ name, version, written, files, removed, typings, notes }: ContractFiles): string {
  if (!written) {
    return [...files.map(({ file, source }) => `// ${file}\n${source}`), ...notes.map((note) => `// ${note}`)].join(
      '\n',
    );
  }
  const pattern = files[0]?.file.replace(/[^/]+$/, '*.test-d.ts');
  return [
    `${name}@${version}`,
    ...files.map(({ file, tests }) => `  wrote ${file} (${count(tests, 'test')})`),
    ...removed.map((file) => `  removed ${file}`),
    ...notes.map((note) => `  ${note}`),
    ...(pattern === undefined
      ? []
      : [
          '`glassbox check` runs them. So does tsd, where "exports" and "module": "nodenext" let the package import itself:',
          `  tsd --typings ${JSON.stringify(typings)} --files ${JSON.stringify(pattern)}`,
        ]),
  ].join('\n');
}
