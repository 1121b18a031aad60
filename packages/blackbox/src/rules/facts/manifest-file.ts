import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Location } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import type { PublishedPackage } from '../../target/published.js';

/** The keys that lead to a value in package.json. */
export type KeyPath = readonly (string | number)[];

/** Finds a value in package.json, or the nearest key above it. */
export type Locate = (path: KeyPath) => Location;

/** Findings point into the author's own package.json where there is one, since packing may reformat it. */
export function manifestLocator(pkg: PublishedPackage): Locate {
  const text = readText(join(pkg.sourceDir ?? pkg.dir, 'package.json')) ?? '';
  const tree = parseTree(text);
  const published = (field: string | number | undefined): boolean =>
    tree !== undefined &&
    JSON.stringify(JSON.parse(text).publishConfig?.[field ?? '']) === JSON.stringify(pkg.manifest[field ?? ''] ?? null);
  const locate: Locate = (path) => {
    if (!tree || path.length === 0) return { file: 'package.json' };
    const node = findNodeAtLocation(tree, [...path]);
    if (!node) return locate(path.slice(0, -1));
    const { offset } = node.type === 'object' && node.parent ? node.parent : node;
    return { file: 'package.json', ...positionAt(text, offset) };
  };
  return (path) => locate(published(path[0]) ? ['publishConfig', ...path] : path);
}

/** The line and column of an offset, from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Whether a file that the tarball lacks is in the folder that it was packed from. */
export function isLeftOut({ sourceDir, packedDir = sourceDir }: PublishedPackage, file: string): boolean {
  return packedDir !== undefined && !file.startsWith('../') && existsSync(join(packedDir, file));
}
