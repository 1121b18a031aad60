import { dirname } from 'node:path';
import { isStringLiteralLikeNode } from 'typescript/ast';
import { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { noteFilesOf } from '../compiler/files-read.js';
import { withCompiler } from '../compiler/session.js';
import { readText } from '../files/text.js';
import { Aliases } from '../surface/aliases.js';
import { Declarations } from './declarations.js';
import type { Usage, UsageQuery } from './model.js';
import { readOffers, type Reading } from './offers.js';
import { readUses } from './uses.js';

/** Nothing is checked, so the settings only need to let every kind of source be read. */
const OPTIONS = {
  noEmit: true,
  strict: true,
  allowJs: true,
  target: ScriptTarget.ESNext,
  module: ModuleKind.Preserve,
  moduleResolution: ModuleResolutionKind.Bundler,
  jsx: JsxEmit.Preserve,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  types: [],
};

/** Reads what a package's modules export, and which of its declarations other files refer to. */
export function readUsage({ links, sources, entries, modules, users, policy, known }: UsageQuery): Usage {
  return withCompiler((api) => {
    const redirects = new Map(
      links.map(({ importer, specifier, target }) => [
        `${dirname(importer)}\0${specifier}`,
        { moduleName: specifier, containingDirectory: dirname(importer), result: { resolvedFileName: target } },
      ]),
    );
    const moduleResolver = api.createModuleResolver(OPTIONS, {
      moduleResolutions: { fallback: 'resolve', entries: [...redirects.values()] },
    });
    const wanted = [...new Set([...entries, ...modules])];
    const rootFiles = [...new Set([...wanted, ...users])];
    const snapshot = api.createSnapshot({
      createPrograms: [{ rootFiles, compilerOptions: OPTIONS, options: { moduleResolver } }],
    });
    const [program] = snapshot.operation.createdPrograms;
    const { checker } = program.getProject();
    noteFilesOf(program);
    const reading: Reading = {
      api,
      checker,
      aliases: new Aliases(api, checker),
      declarations: new Declarations(api, sources, policy),
      moduleAt(node) {
        const link =
          isStringLiteralLikeNode(node) && redirects.get(`${dirname(node.getSourceFile().fileName)}\0${node.text}`);
        return link ? checker.getSymbolOfSourceFile(link.result.resolvedFileName) : checker.getSymbolAtLocation(node);
      },
    };
    const usage: Usage = { modules: new Map(known?.modules), uses: new Map(known?.uses) };
    const unknown = [
      ...wanted.filter((path) => !usage.modules.has(path)),
      ...users.filter((path) => !usage.uses.has(path)),
    ];
    // In a batch, a tree would travel as text, which is slower.
    const trees = unknown.map((path) => program.getSourceFile(path));
    const files = new Map(unknown.flatMap((path, index) => (trees[index] ? [[path, trees[index]]] : [])));
    const present = wanted.filter((path) => files.has(path) && !usage.modules.has(path));
    const symbols = batch(api, present, (path) => checker.getSymbolOfSourceFile.gen(path));
    const found = symbols.filter((symbol) => symbol !== undefined);
    // The client keeps exports, so these few questions answer hundreds of later ones.
    batch(api, found, (module) => module.getExports.gen());
    reading.aliases.exportsOf(found);
    for (const [index, path] of present.entries()) {
      const module = symbols[index];
      if (module) usage.modules.set(path, readOffers(reading, module, files.get(path)!, entries.includes(path)));
    }
    const words = new Set(['default']);
    for (const path of users.length > 0 ? sources : []) {
      for (const word of readText(path)?.match(/[\p{ID_Continue}$]+/gu) ?? []) words.add(word);
    }
    // What an entry point passes on from a dependency need not be spelled in the sources.
    for (const { exports } of usage.modules.values()) for (const { name } of exports) words.add(name);
    const read = users.filter((path) => files.has(path) && !usage.uses.has(path));
    readUses(
      reading,
      read.map((path) => files.get(path)!),
      words,
    ).forEach((uses, index) => usage.uses.set(read[index]!, uses));
    return usage;
  });
}
