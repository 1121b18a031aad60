/**
 * `rootDirs` finds the types of a relative import of a file in the package. Any other spelling of a testable import is
 * resolved as the tests write it, and gets a small file that leads to the same types.
 */
import path from 'node:path';
import type { ResolverFactory } from 'oxc-resolver';
import type { Project } from '../project/project.cjs';
import { openedSpecifier } from '../project/specifier.cjs';
import { specifierOf, withoutExtension } from './names.js';

export interface Alias {
  /** The file that the import opens. */
  file: string;
  /** The name of an ambient module, or else the name in the package that a folder's index stands for. */
  as: { module: string } | { name: string };
}

const quote = JSON.stringify;
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

async function createResolver(): Promise<(importer: string, specifier: string) => string | undefined> {
  const { ResolverFactory } = await import('oxc-resolver');
  const options = {
    tsconfig: 'auto' as const,
    extensions: EXTENSIONS,
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx'],
      '.jsx': ['.tsx', '.jsx'],
      '.mjs': ['.mts', '.mjs'],
      '.cjs': ['.cts', '.cjs'],
    },
  };
  const plain = new ResolverFactory(options);
  const under = (conditionNames: string[]): ResolverFactory => plain.cloneWithOptions({ ...options, conditionNames });
  return (importer, specifier) => {
    // A workspace commonly leads to its sources by a condition of its own.
    const custom = plain.findTsconfigSync(importer)?.tsconfig.compilerOptions?.customConditions ?? [];
    for (const format of ['import', 'require']) {
      const { path: file } = under([...custom, 'source', 'development', 'node', format]).resolveFileSync(
        importer,
        specifier,
      );
      if (file) return file;
    }
    return undefined;
  };
}

/** `modules` has the names of the package's modules, by those names without their extensions. */
export async function findAliases(
  project: Project,
  imports: ReadonlyMap<string, readonly string[]>,
  modules: ReadonlyMap<string, string>,
): Promise<Alias[]> {
  const aliases = new Map<string, Alias>();
  let resolve: Awaited<ReturnType<typeof createResolver>> | undefined;
  for (const [importer, specifiers] of imports) {
    for (const specifier of specifiers) {
      const opened = openedSpecifier(specifier);
      if (!opened || /[*$\\]/.test(specifier.replace(/^\$/, ''))) continue;
      const isRelative = /^\.\.?\//.test(opened);
      const name = withoutExtension(project.nameOf(path.resolve(path.dirname(importer), opened)));
      if (isRelative && !name.startsWith('../')) {
        const index = !modules.has(name) && modules.get(`${name}/index`);
        if (index) aliases.set(name, { file: project.pathOf(index), as: { name: `${name}.ts` } });
        continue;
      }
      // An ambient module cannot have a relative name, but its pattern can match one.
      const module = isRelative ? specifier.replace(/^(\.\.?\/)+/, '*/') : specifier;
      const file = aliases.has(`:${module}`) ? undefined : (resolve ??= await createResolver())(importer, opened);
      if (file) aliases.set(`:${module}`, { file, as: { module } });
    }
  }
  return [...aliases].toSorted(([a], [b]) => (a < b ? -1 : 1)).map((entry) => entry[1]);
}

/** Exports from the file `output` all that the declarations at `target` do. */
export function exportsOf(output: string, target: string, hasDefault: boolean): string {
  const specifier = specifierOf(output, target);
  return `export * from ${specifier};${hasDefault ? ` export { default } from ${specifier};` : ''}`;
}

export function ambientModule(module: string, output: string, target: string, hasDefault: boolean): string {
  // The compiler resolves a relative name in an ambient module only if the file also has it in an import type.
  const resolved = `type Resolved = typeof import(${specifierOf(output, target)});`;
  return `declare module ${quote(module)} {\n  ${resolved}\n  ${exportsOf(output, target, hasDefault)}\n  export {};\n}\n`;
}
