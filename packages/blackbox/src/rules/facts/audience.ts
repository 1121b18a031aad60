// Whom a package is for. What Node refuses is no fault in a package that says that it is not for plain Node.
import { join, posix } from 'node:path';
import type { Surface } from '@glassbox/core';
import { targetsIn } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { isBundlerAsset } from './assets.js';
import type { CodeGraph } from './code-graph.js';
import { lists } from './resolve.js';

export interface Audience {
  /** Its consumers build it with a bundler. */
  bundlers: boolean;
  /** It may expect a DOM. */
  browsers: boolean;
  /** A bundler can parse all that Node gets to, be it JSX, TypeScript or Flow. */
  parses: boolean;
}

/** The packages that a front-end package is built on. */
export const FRAMEWORK =
  /^(?:react|react-dom|react-native|expo|next|preact|vue|nuxt|svelte|@sveltejs\/kit|solid-js|astro|@angular\/[\w-]+|@builder\.io\/qwik|ember-source)$/;
const ELEMENTS = /^(?:lit|lit-element|lit-html|@lit\/.*|@polymer\/.*|@stencil\/core|jquery)$/;
const BROWSER_KEYWORD = /^(?:browsers?|dom|front-?end|client-side|web[ -]?components?|custom[ -]?elements?)$/i;
const DOM_TYPE = /\b(?:HTML|SVG)\w*Element\b|<reference lib="dom"/;

export function audienceOf(pkg: PublishedPackage, surface: Surface, graph: CodeGraph): Audience {
  const { manifest } = pkg;
  const namesIn = (field: string): string[] => Object.keys(Object(manifest[field] ?? {}));
  const wordsIn = (field: string): string[] => [manifest[field]].flat().filter((word) => typeof word === 'string');
  const peers = namesIn('peerDependencies');
  const required = peers.filter((name) => manifest.peerDependenciesMeta?.[name]?.optional !== true);
  const main = surface.entries.filter(({ entry }) => entry === '.');
  const isMain = (field: string): boolean =>
    wordsIn(field).some((path) => main.some(({ runtime, condition }) => !condition && runtime === posix.join(path)));
  const showsInterface =
    isMain('browser') ||
    ['customElements', 'style', 'sass'].some((field) => manifest[field] !== undefined) ||
    [...peers, ...namesIn('dependencies')].some((name) => ELEMENTS.test(name)) ||
    targetsIn(manifest.exports ?? null).some(isBundlerAsset) ||
    surface.files.some((file) => DOM_TYPE.test(readText(join(pkg.dir, file)) ?? ''));
  // A command, or a second build for browsers, shows that the first is meant for Node.
  const alsoForNode = manifest.bin !== undefined || main.some(({ condition }) => condition === 'browser');
  const bundlers =
    (showsInterface && !alsoForNode) ||
    graph.importsAssets ||
    main.some(({ runtime = '', condition }) => !condition && /\.[jt]sx$/.test(runtime)) ||
    required.some((name) => FRAMEWORK.test(name)) ||
    manifest['svelte'] !== undefined ||
    surface.entries.some(({ condition }) => condition === 'svelte') ||
    wordsIn('sideEffects').some(isBundlerAsset) ||
    isMain('react-native') ||
    (isMain('module') && manifest.type !== 'module' && !wordsIn('module')[0]?.endsWith('.mjs'));
  const browsers =
    bundlers ||
    showsInterface ||
    ['unpkg', 'jsdelivr', 'browserslist'].some((field) => manifest[field] !== undefined) ||
    lists(manifest, 'engines', 'browser') ||
    wordsIn('keywords').some((word) => BROWSER_KEYWORD.test(word)) ||
    [...peers, ...namesIn('dependencies')].some((name) => FRAMEWORK.test(name));
  const isFlow = (file: string): boolean => /@flow\b|\bimport type\b/.test(readText(join(pkg.dir, file)) ?? '');
  const parses = [...graph.files].every(([file, { error, onNode }]) => !error || !onNode || isFlow(file));
  return { bundlers, browsers, parses };
}
