import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, isDeclarationFile, readManifest, readSurface, seal, unsealDeclarations } from '@glassbox/core';
import { ifExhaustive, project, realPackage, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { expectContractHolds, placeless } from './installed.js';

/** A copy of a package's declarations, installed with its dependencies and Node's types. */
function copyOf(name) {
  const source = realPackage(name);
  const root = project({ 'package.json': { type: 'module' } });
  const dir = join(root, 'node_modules', name);
  cpSync(source, dir, {
    recursive: true,
    filter: (path) => !/[\\/](?:node_modules|src|esm5?|bundles)$|\.md$/.test(path.slice(source.length)),
  });
  const siblings = source.slice(0, -name.length);
  const links = Object.keys(readManifest(source).dependencies ?? {}).map((each) => [each, join(siblings, each)]);
  for (const [each, target] of [...links, ['@types/node', realPackage('@types/node')]]) {
    const link = join(root, 'node_modules', each);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(target, link, 'junction');
  }
  return { source, root, dir };
}

test.each(['commander', '@rushstack/terminal', ...ifExhaustive('zod', 'rxjs')])(
  '%s under the "sealed" policy',
  (name) => {
    const { source, root, dir } = copyOf(name);
    // The other three have no contract tags.
    if (name !== '@rushstack/terminal') expect(seal(dir).changed).toEqual([]);

    writeFiles(dir, { 'package.json': { ...readManifest(dir), glassbox: { public: 'sealed' } } });
    const before = readSurface({ dir, consumerDir: root });
    const { changed, sealed, removed } = seal(dir);
    expect(sealed.classes).toBeGreaterThan(5);
    expect(removed).toBe(0);
    expect(seal(dir).changed).toEqual([]);

    const after = expectContractHolds(root, name);
    expect(compile({ dir, check: after.files })).toEqual([]);
    expect(placeless(after)).toEqual(placeless(before));
    for (const file of changed.filter(isDeclarationFile)) {
      expect(unsealDeclarations(readFileSync(join(dir, file), 'utf8')).text).toBe(
        readFileSync(join(source, file), 'utf8'),
      );
    }
  },
);
