import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, readManifest, readSurface, seal, unsealDeclarations } from '@glassbox/core';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { ifExhaustive, project, realPackage, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { expectContractHolds, installCopy, placeless } from './installed.js';

test.each(['commander', '@rushstack/terminal', ...ifExhaustive('zod', 'rxjs')])(
  '%s under the "sealed" policy',
  (name) => {
    const [source, root] = [realPackage(name), project({ 'package.json': { type: 'module' } })];
    const dir = installCopy(root, name, source);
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
