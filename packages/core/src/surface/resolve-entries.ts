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
 *
 * It is put as programs that load nothing, because a program reads package.json once, and `resolveModuleName` reads it
 * for every name.
 */
export function resolveTypes(
  api: API,
  dir: string,
  name: string,
  entries: readonly EntryPoint[],
): (string | undefined)[] {
  const project = toPosix(join(parse(dir).root, 'glassbox-consumer'));
  const conditions = [...new Set(entries.map(({ condition }) => condition))];
  const probes = conditions.map((condition, index) => {
    const imports = entries
      .filter((entry) => entry.condition === condition)
      .map(({ specifier, mode }, line) =>
        mode === 'import'
          ? `import ${JSON.stringify(specifier)};`
          : `import _${line} = require(${JSON.stringify(specifier)});`,
      );
    const compilerOptions = { ...consumerOptions(project, condition), types: [], noLib: true, noResolve: true };
    return { path: `${project}/probe-${index}.mts`, text: imports.join('\n'), compilerOptions };
  });
  const { operation } = api.createSnapshot({
    createPrograms: probes.map(({ path, compilerOptions }) => ({ rootFiles: [path], compilerOptions })),
    fileSystem: createFileSystemLayer(
      probes.map(({ path, text }) => [path, text]),
      { symlinks: { [`${project}/node_modules/${name}`]: { target: toPosix(dir), host: true } } },
    ),
  });
  const answers = batch(api, entries, ({ specifier, mode, condition }) => {
    const index = conditions.indexOf(condition);
    const kind = mode === 'import' ? ModuleKind.ESNext : ModuleKind.CommonJS;
    return operation.createdPrograms[index]!.getResolvedModule.gen(probes[index]!.path, specifier, kind);
  });
  return answers.map((answer) =>
    answer && /\.[cm]?tsx?$/.test(answer.resolvedFileName) ? answer.resolvedFileName : undefined,
  );
}
