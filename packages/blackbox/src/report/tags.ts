// API Extractor can show a tag but not its argument, and reads some tags differently from the contract. So doc comments
// are replaced by what Glassbox reads in them, each label under a tag of its own, and the labels are put back afterwards.
import { parseTags } from '@glassbox/core/plumbing';

/** API Extractor shows these by itself, and passes them from a declaration to its members. */
const RELEASE_TAGS = new Set(['@public', '@beta', '@alpha', '@internal']);
const FLAGS = ['readonly', 'required', 'input', 'deprecated'] as const;
const ORDER = [
  '@public',
  '@beta',
  '@alpha',
  '@internal',
  '@private',
  '@fileprivate',
  '@package',
  '@spi',
  '@open',
  '@sealed',
  '@final',
  ...FLAGS.map((flag) => `@${flag}`),
];
const NARROWER = /@(?:package|fileprivate|spi)\b/;

export class TagCodes {
  readonly #labels: string[];

  constructor(labels: readonly string[] = []) {
    this.#labels = [...labels];
  }

  /** The labels so far, from which the same codes can be made again. */
  get labels(): readonly string[] {
    return this.#labels;
  }

  /** The tags that stand for labels. */
  get codes(): string[] {
    return this.#labels.map((_, index) => `@glassbox${index}`);
  }

  /** The tag that stands for a label such as `@spi Billing`. */
  encode(label: string): string {
    if (RELEASE_TAGS.has(label)) return label;
    if (!this.#labels.includes(label)) this.#labels.push(label);
    return `@glassbox${this.#labels.indexOf(label)}`;
  }

  /** The tags of a doc comment, encoded. */
  of(comment: string): string[] {
    const { levels, spi, stage, ...flags } = parseTags(comment);
    const release = levels.includes('internal') ? 'internal' : (stage ?? levels.find((level) => level === 'public'));
    const others = levels
      .filter((level) => level !== 'public' && level !== 'internal')
      .flatMap((level) => (level === 'spi' && spi ? spi.map((group) => `spi ${group}`) : [level]));
    return [...(release ? [release] : []), ...others, ...FLAGS.filter((flag) => flags[flag])].map((label) =>
      this.encode(`@${label}`),
    );
  }

  /** A list of tags as a report shows it, in an order that does not depend on the rest of the package. */
  decode(tags: string): string {
    const labels = tags
      .split(' ')
      .map((tag) => this.#labels[Number(tag.slice('@glassbox'.length) || NaN)] ?? tag)
      .toSorted((a, b) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1));
    // API Extractor calls whatever has no release tag public.
    return labels.filter((label) => label !== '@public' || !NARROWER.test(labels.join(' '))).join(' ');
  }
}

function rankOf(label: string): number {
  return ORDER.indexOf(label.split(' ', 1).join(''));
}
