// This repository's own rule for oxlint. `import/no-cycle` knows files only, and passes over `import()`.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';

/** An editor keeps the plugin loaded, so what was read from disk is read again after this many milliseconds. */
const FRESH_FOR = 5000;
const graphs = new Map();

/** A visitor that hears of every relative specifier, be it imported for types, on demand or by `require`. */
function onSpecifiers(hear) {
  const take = (node) => {
    if (typeof node?.value === 'string' && /^\.\.?\//.test(node.value)) hear(node);
  };
  const source = (node) => take(node.source);
  return {
    ImportDeclaration: source,
    ImportExpression: source,
    ExportNamedDeclaration: source,
    ExportAllDeclaration: source,
    TSImportType: source,
    TSExternalModuleReference: ({ expression }) => take(expression),
    CallExpression: (call) => take(call.callee.name === 'require' ? call.arguments[0] : undefined),
  };
}

/** The two neighbours in one folder that an import joins. Each is a file, without its extension, or a folder. */
function edgeOf(file, specifier) {
  const [from, to] = [file, posix.join(posix.dirname(file), specifier)].map((path) =>
    path.replace(/\.[cm]?[jt]sx?$/, '').split(/(?<=\/)/),
  );
  const fork = from.findIndex((part, index) => part !== to[index]);
  return fork < 0 ? undefined : [from, to].map((parts) => parts.slice(0, fork + 1).join(''));
}

/** For each file and folder below `src`, the neighbours that it imports, each with one file that does so. */
function graphOf(src) {
  const known = graphs.get(src);
  if (known && Date.now() - known.time < FRESH_FOR) return known.graph;
  const graph = new Map();
  const files = readdirSync(src, { recursive: true }).filter((path) => /\.[cm]?[jt]sx?$/.test(path));
  for (const file of files.map((path) => path.replaceAll(sep, '/')).toSorted()) {
    const { program } = parseSync(file, readFileSync(join(src, file), 'utf8'));
    const add = ({ value }) => {
      const [from, to] = edgeOf(file, value) ?? [];
      if (from) graph.set(from, (graph.get(from) ?? new Map()).set(to, file));
    };
    new Visitor(onSpecifiers(add)).visit(program);
  }
  graphs.set(src, { graph, time: Date.now() });
  return graph;
}

/** The steps of a shortest way from `start` to `end`, if there is one. */
function wayBetween(graph, start, end) {
  const ways = new Map([[start, []]]);
  for (const [at, steps] of ways) {
    for (const [next, file] of graph.get(at) ?? []) {
      if (!ways.has(next)) ways.set(next, [...steps, `${file} imports ${next}`]);
    }
  }
  return ways.get(end);
}

/** The nearest folder named `src` that holds a file. */
function sourcesOf(path) {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return folder.endsWith(`${sep}src`) ? folder : sourcesOf(folder);
}

const noFolderCycle = {
  meta: { docs: { description: 'The files and folders of a folder import one another one way, at every depth.' } },
  create(context) {
    const src = sourcesOf(context.filename);
    if (src === undefined) return {};
    const file = relative(src, context.filename).replaceAll(sep, '/');
    return onSpecifiers((node) => {
      const [from, to] = edgeOf(file, node.value) ?? [];
      const back = from && wayBetween(graphOf(src), to, from);
      if (!back) return;
      context.report({
        node,
        message: `${from} imports ${to} here, and ${back.join(', and ')}. Move what they share to where both can import it.`,
      });
    });
  },
};

export default { meta: { name: 'shape' }, rules: { 'no-folder-cycle': noFolderCycle } };
