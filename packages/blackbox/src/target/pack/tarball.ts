import { createReadStream } from 'node:fs';
import { GlassboxError, parseManifest } from '@glassbox/core/base';
import { decodeText, messageOf } from '@glassbox/core/plumbing';
import { enforceLimits, identityOf, type Archive, type Contents } from './contents.js';

const FILE_TYPES = new Set(['File', 'OldFile', 'ContiguousFile']);

/** Reads a tarball as npm does: the first folder of each path is dropped, and links and devices are left out. */
export async function readTarball(file: string, label: string = file): Promise<Archive> {
  const contents = await readEntries(file, label).catch((error: unknown) => {
    if (error instanceof GlassboxError) throw error;
    throw new GlassboxError(`${label} is not a readable tarball: ${messageOf(error)}`, {
      fix: 'Download it again, or create it with `npm pack`.',
    });
  });
  const bytes = contents.get('package.json')?.bytes;
  if (bytes === undefined) {
    throw new GlassboxError(`${label} has no package.json in its top folder.`, { fix: 'Create it with `npm pack`.' });
  }
  const manifest = parseManifest(decodeText(bytes), `The package.json of ${label}`);
  return { ...identityOf(manifest, label), manifest, contents };
}

async function readEntries(file: string, label: string): Promise<Contents> {
  const { Parser } = await import('tar/parse');
  const contents: Contents = new Map();
  const size = { bytes: 0, files: 0 };
  const count = (entry: { size: number }): void => {
    size.bytes += entry.size;
    size.files += 1;
    enforceLimits(label, size);
  };
  // Small chunks, because each is inflated whole before a limit can be noticed.
  const source = createReadStream(file, { highWaterMark: 32 * 1024 });
  return new Promise<Contents>((resolve, reject) => {
    const parser = new Parser({ strict: true });
    const guarded =
      <T>(step: (value: T) => unknown) =>
      (value: T): void => {
        try {
          step(value);
        } catch (error) {
          source.destroy();
          reject(error);
        }
      };
    parser.on('ignoredEntry', guarded(count));
    parser.on(
      'entry',
      guarded((entry: import('tar').ReadEntry) => {
        count(entry);
        const path = pathInside(entry.path, label);
        if (path === '' || !FILE_TYPES.has(entry.type)) return entry.resume();
        const bytes = Buffer.allocUnsafe(entry.size).fill(0);
        let filled = 0;
        contents.set(path, { bytes, executable: ((entry.mode ?? 0) & 0o111) !== 0 });
        return entry.on('data', (chunk) => (filled += chunk.copy(bytes, filled)));
      }),
    );
    parser.on('error', reject).on('end', () => resolve(contents));
    source.on('error', reject);
    source.on(
      'data',
      guarded((chunk) => parser.write(chunk as Buffer)),
    );
    source.on(
      'end',
      guarded<void>(() => parser.end()),
    );
  }).finally(() => source.destroy());
}

function pathInside(path: string, label: string): string {
  const parts = path.split(/[\\/]/);
  if (parts.includes('..') || /^(?:[\\/]|[a-z]:)/i.test(path)) {
    throw new GlassboxError(`${label} holds the path ${JSON.stringify(path)}, which leads outside its folder.`, {
      fix: 'No package manager packs such a path. Do not install this tarball.',
    });
  }
  return parts
    .slice(1)
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}
