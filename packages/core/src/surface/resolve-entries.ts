import { join, parse } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { ModuleKind, type API } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { consumerOptions } from '../compiler/consumer.js';
import type { EntryPoint } from '../entries/entry-points.js';
import { toPosix } from '../files/paths.js';

/**
 * The file that the compiler takes each entry point's types from, if any. The question is put from an imaginary project
 * that has only this package installed, so the answer is the same for a package that is installed nowhere.
 */
export function resolveTypes(
  api: API,
  dir: string,
  name: string,
  entries: readonly EntryPoint[],
): (string | undefined)[] {
  const project = toPosix(join(parse(dir).root, 'glassbox-consumer'));
  const snapshot = api.createSnapshot({
    fileSystem: createFileSystemLayer([[`${project}/package.json`, '{}']], {
      symlinks: { [`${project}/node_modules/${name}`]: { target: toPosix(dir), host: true } },
    }),
  });
  const conditions = new Set(entries.map(({ condition }) => condition));
  const resolvers = new Map(
    [...conditions].map((key) => [key, api.createModuleResolver(consumerOptions(project, key))]),
  );
  const answers = batch(api, entries, ({ specifier, mode, condition }) =>
    resolvers
      .get(condition)!
      .resolveModuleName.gen(specifier, project, mode === 'import' ? ModuleKind.ESNext : ModuleKind.CommonJS, {
        snapshot,
      }),
  );
  return answers.map(({ resolvedModule }) => {
    const file = resolvedModule?.resolvedFileName;
    return file !== undefined && /\.[cm]?tsx?$/.test(file) ? file : undefined;
  });
}
