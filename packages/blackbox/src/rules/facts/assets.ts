// The files that only a bundler loads: stylesheets, uncompiled components, images and fonts.
import type { Import } from './scan.js';
import { parseCode, type Code } from './syntax.js';

const STYLESHEET = /\.(?:css|s[ac]ss|less|styl|pcss)$/;
const COMPONENT = /\.(?:svelte|vue|astro|marko|mdx)$/;
const MEDIA = /\.(?:svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|wav|ogg)$/i;

export function isStylesheet(file: string): boolean {
  return STYLESHEET.test(file);
}

/** Whether importing the file shows that the importer is meant for a bundler. */
export function isBundlerAsset(file: string): boolean {
  return STYLESHEET.test(file) || COMPONENT.test(file) || MEDIA.test(file);
}

/** The scripts of a Svelte, Vue or Astro component, each at its own offsets. */
export function scriptsOf(file: string, text: string): Code[] {
  if (!/\.(?:svelte|vue|astro)$/.test(file)) return [];
  const blocks = file.endsWith('.astro')
    ? /^(\s*---)([^]*?)\n---/g
    : /<!--[^]*?-->|(?<=^|\n|<\/script>\s*)(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>)([^]*?)<\/script>/g;
  return [...text.matchAll(blocks)].flatMap(({ 1: opening, 2: script = '', index }) => {
    if (opening === undefined || /\btype=(?!["']?module|["']?text\/(?:java|type)script)/.test(opening)) return [];
    const extension = /\blang=["']?[jt]sx/.test(opening) ? 'tsx' : 'ts';
    return [parseCode(`${file}.${extension}`, ' '.repeat(index + opening.length) + script)];
  });
}

/** The relative `@import`s and `url()`s of plain CSS. Preprocessors have load paths and partials of their own. */
export function referencesOfStylesheet(text: string): Import[] {
  const tokens =
    /\/\*[^]*?\*\/|(?:@import\s*(?=["'])|\burl\(\s*)(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"')]+))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
  return [...text.matchAll(tokens)].flatMap((match): Import[] => {
    const specifier = match[1] ?? match[2] ?? match[3] ?? '';
    if (!/^\.\.?\/[^\\]+$/.test(specifier)) return [];
    return [{ specifier, offset: match.index + match[0].indexOf(specifier), mode: 'import', typeOnly: false }];
  });
}
