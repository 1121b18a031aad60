import { decodeText, isDeclarationFile } from '@glassbox/core/plumbing';
import type { Archive } from '../pack/contents.js';
import type { Unit } from './plan.js';

/**
 * The units without the dependencies that no type can come from. It errs towards keeping one: any mention of its name
 * after a quote counts, in a comment too.
 */
export function forTypesOnly(units: readonly Unit[]): Unit[] {
  return units.map((unit) => {
    const texts = typeTextsOf(unit.archive);
    const matters = ({ name }: { name: string }): boolean =>
      name.startsWith('@types/') || texts.some((text) => text.includes(`"${name}`) || text.includes(`'${name}`));
    return { ...unit, requests: unit.requests.filter(matters), gaps: unit.gaps.filter(matters) };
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
