import { isLessVisible, type Visibility } from '../../access/contract.js';
import type { Declaration, Package, Site } from './facts.js';

export function narrowest(a: Visibility, b: Visibility): Visibility {
  return isLessVisible(a, b) ? a : b;
}

/** Who can really see a declaration: its tags, its owners, `private` and the entry points, taken together. */
export function visibilityOf(declaration: Declaration): Visibility {
  const { contract, reach, owner } = declaration;
  if (declaration.private) return 'private';
  return narrowest(contract.visibility, reach ?? (owner ? visibilityOf(owner) : 'public'));
}

/** Whether code outside the workspace can see it. */
export function isPublished(declaration: Declaration): boolean {
  return !isLessVisible(visibilityOf(declaration), 'spi');
}

/** The declaration whose tag makes this one as narrow as it is: itself, or an owner. */
export function restrictorOf(declaration: Declaration): Declaration {
  const { owner, contract, tags } = declaration;
  const stated = tags.levels.some((level) => level === contract.visibility);
  return !stated && owner?.contract.visibility === contract.visibility ? restrictorOf(owner) : declaration;
}

/** Whether a file stands outside a package. */
export function isOutside(site: Site, home: Package): boolean {
  return site.package !== home;
}

/** Whether the tags of a declaration let a file use it. */
export function canUse(site: Site, declaration: Declaration): boolean {
  const { contract, package: home } = declaration;
  const inside = !isOutside(site, home);
  switch (contract.visibility) {
    case 'public':
      return true;
    case 'spi':
      return inside || isGranted(site, declaration);
    case 'package':
      return inside || areSiblings(site.package, home);
    case 'internal':
      return inside;
    default:
      return site.file === declaration.file || (inside && site.role === 'white-box' && site.testable);
  }
}

/** The spi groups that open a declaration. None means that any `@spi` import does. */
export function groupsOf({ tags, owner }: Declaration): readonly string[] {
  return tags.spi ?? (owner ? groupsOf(owner) : []);
}

function areSiblings(user: Package, home: Package): boolean {
  return (user.workspace !== undefined && user.workspace === home.workspace) || user.siblings.includes(home.name);
}

/** An import opens the package that it names, and those which that package may re-export. */
function isGranted({ grants }: Site, declaration: Declaration): boolean {
  const wanted = groupsOf(declaration);
  const home = declaration.package;
  return grants.some(
    ({ groups, from }) =>
      (from === undefined || from === home || from.dependencies.includes(home.name)) &&
      (wanted.length === 0 || wanted.some((group) => groups.includes(group))),
  );
}
