import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import { aliasOf, CONSUMER_FIELDS, dependenciesIn, localPathOf } from '../../workspace/workspace.js';
import { siblingFor, throughCatalog, type Project } from '../../workspace/project.js';

/** The fields that Yarn 2 and later take from `publishConfig`. */
const YARN_OVERRIDES = ['type', 'main', 'module', 'browser', 'exports', 'imports', 'bin', 'types', 'typings'];
/** The fields that pnpm takes from it. */
const PNPM_OVERRIDES = [
  ...YARN_OVERRIDES,
  ...'name engines esnext es2015 unpkg umd:main os cpu libc typesVersions'.split(' '),
];

/**
 * The manifest that the package manager is expected to publish for the package in `dir`. It tells whether the package
 * is built and its ranges lead somewhere before the manager is asked, and stands in where the manager cannot be had.
 */
export function publishManifest(source: Manifest, dir: string, project: Project): Manifest {
  const { name: manager, berry } = project.manager;
  if (manager === 'npm' || (manager === 'yarn' && !berry)) return source;
  const manifest = { ...source };
  for (const field of [...CONSUMER_FIELDS, 'devDependencies']) {
    const listed = dependenciesIn(source, field);
    if (listed.length === 0) continue;
    manifest[field] = Object.fromEntries(
      listed.map(([name, spec]) => [name, publishedSpec(name, spec, dir, project) ?? refuse(source, name, spec)]),
    );
  }
  if (manager !== 'bun' && isRecord(source['publishConfig'])) {
    const rest = { ...source['publishConfig'] };
    const overrides = berry ? YARN_OVERRIDES : PNPM_OVERRIDES;
    for (const field of overrides.filter((key) => key in rest)) {
      manifest[field] = rest[field];
      delete rest[field];
    }
    if (!berry) manifest['publishConfig'] = Object.keys(rest).length > 0 ? rest : undefined;
  }
  return JSON.parse(JSON.stringify(manifest)) as Manifest;
}

function publishedSpec(name: string, written: string, dir: string, project: Project): string | undefined {
  const spec = throughCatalog(project, name, written);
  if (spec?.startsWith('jsr:') && project.manager.name !== 'bun') return jsrAlias(name, spec);
  if (!spec?.startsWith('workspace:')) return spec;
  const sibling = siblingFor(project, dir, name, spec);
  const asked = localPathOf(spec) === undefined ? (aliasOf(spec)?.range ?? spec.slice('workspace:'.length)) : '*';
  // A peer may accept older versions too, as in `workspace:^ || ^1.0.0`.
  const [floats, operator = ''] = /^(?:([~^])|\*?)(?=$|\s*\|\|)/.exec(asked) ?? [];
  if (floats !== undefined && sibling === undefined) return undefined;
  const range =
    floats === undefined ? asked : operator + (sibling?.manifest.version ?? '0.0.0') + asked.slice(floats.length);
  return sibling === undefined || sibling.name === name ? range : `npm:${sibling.name}@${range}`;
}

/** JSR serves `@scope/name` to npm clients as `@jsr/scope__name`. */
function jsrAlias(name: string, spec: string): string {
  const [, actual = name, range] = /^jsr:(?:(@[^@]+)@?)?(.*)$/.exec(spec) ?? [];
  return `npm:@jsr/${actual.slice(1).replace('/', '__')}${range ? `@${range}` : ''}`;
}

function refuse({ name: owner }: Manifest, name: string, spec: string): never {
  const [lack, fix] = spec.startsWith('catalog:')
    ? ['that catalog has no entry for it', `Add ${name} to the catalog, or give a version range.`]
    : ['its workspace has no such package', `Add ${name} to the workspace, or give a version range.`];
  throw new GlassboxError(`${owner} depends on ${name} as "${spec}", but ${lack}.`, { fix });
}
