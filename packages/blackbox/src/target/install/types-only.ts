import { decodeText, isDeclarationFile } from '@glassbox/core/plumbing';
import { CONSUMER_FIELDS, dependenciesIn, typesPackageOf } from '../../workspace/workspace.js';
import { isPackageName, type Archive } from '../pack/contents.js';
import type { Request, Unit } from './plan.js';

/** The name of the package in an import. A line that starts with a star is in a comment. */
const IMPORTED =
  /(?<=(?:\bfrom|\bimport\s*\(?|\brequire\s*\(|\bmodule)\s*['"])(?<!^\s*\*.*)(?:@[\w.-]+\/)?\w[\w.-]*(?=['"/])/gm;

/**
 * The units without the dependencies that no type can come from. It errs towards keeping one: any mention of its name
 * after a quote counts, in a comment too.
 */
export function forTypesOnly(units: readonly Unit[]): Unit[] {
  return units.map((unit) => {
    const texts = typeTextsOf(unit.archive);
    const matters = ({ name }: { name: string }): boolean =>
      name.startsWith('@types/') || texts.some((text) => text.includes(`"${name}`) || text.includes(`'${name}`));
    const requests = unit.requests.filter(matters);
    return { ...unit, requests: [...requests, ...typesOfPeers(unit, requests)], gaps: unit.gaps.filter(matters) };
  });
}

/**
 * What a package's declarations import and it has only for development, as a plugin has its framework. Its consumers
 * bring that themselves, or have no types.
 */
export function hostsOf({ archive }: Unit): Request[] {
  const { manifest, contents } = archive;
  const declared = new Set(CONSUMER_FIELDS.flatMap((field) => dependenciesIn(manifest, field).map(([name]) => name)));
  const texts = [...contents].flatMap(([path, { bytes }]) => (isDeclarationFile(path) ? decodeText(bytes) : []));
  const imported = new Set(
    texts.flatMap((text) => text.match(IMPORTED) ?? []).flatMap((name) => [name, typesPackageOf(name)]),
  );
  return dependenciesIn(manifest, 'devDependencies').flatMap(([name, spec]): Request[] =>
    imported.has(name) && !declared.has(name) && name !== manifest.name && isPackageName(name) && !/[:/]/.test(spec)
      ? [{ name, specs: [spec || '*'], optional: true, guessed: true }]
      : [],
  );
}

/** Whoever brings a peer brings its types: libraries for React do not ask for @types/react. */
function typesOfPeers({ archive: { manifest } }: Unit, requests: readonly Request[]): Request[] {
  const own = new Map(dependenciesIn(manifest, 'devDependencies'));
  const isRequested = (wanted: string): boolean => requests.some(({ name }) => name === wanted);
  return dependenciesIn(manifest, 'peerDependencies').flatMap(([peer, range]): Request[] => {
    const name = typesPackageOf(peer);
    // The name of a scoped peer may be private, and the registry of @types is not told one that the author did not use.
    if (!isRequested(peer) || isRequested(name) || (peer.startsWith('@') && !own.has(name))) return [];
    const specs = [own.get(name), range].filter((spec): spec is string => spec !== undefined && !spec.includes(':'));
    return specs.length === 0 ? [] : [{ name, specs, optional: true, guessed: true }];
  });
}

/** Everything that may lead the compiler to another package. */
function typeTextsOf({ manifest, contents }: Archive): string[] {
  const read = (path: string): string => decodeText(contents.get(path)!.bytes);
  const paths = [...contents.keys()];
  const fields = ['exports', 'imports', 'main', 'types', 'typings', 'typesVersions'].map((field) => manifest[field]);
  const leads = [JSON.stringify(fields), ...paths.filter(isDeclarationFile).map(read)];
  const sources = paths.filter((path) => /\.[cm]?tsx?$/.test(path) && !isDeclarationFile(path));
  // Many packages ship src/ for their source maps alone.
  const isSrcLoaded = leads.some((text) => /["'](?:\.{1,2}\/)*src["'/]|["']\.\/\*/.test(text));
  return [...leads, ...sources.filter((path) => isSrcLoaded || !path.startsWith('src/')).map(read)];
}
