/** A JavaScript or TypeScript file's extension, declarations included. */
export const CODE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|e2e|bench(?:marks?)?|test[-_.][^/]+|[^/]+[-_]tests?|__\w+__)\//;
const TEST_FILE =
  /(?:^|[/._-])(?:tests?|spec|test-d|tst|bench|cy|stories)\.[^/.]+$|(?:^|\/)(?:vitest|jest|test|setupTests)[._-][^/]*$/;

/** Whether a path, relative to its package, is by convention a test or a test's support. */
export function looksLikeTest(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_FILE.test(path);
}

/** What `glassbox types` writes: copies of the sources, with everything opened. */
export function isTestableTypes(path: string): boolean {
  return path.includes('/.testable/');
}

/** A folder, at the start of a relative path, that by convention holds a build's output. */
export const BUILD_FOLDER = /^(?:dist|build|out)(?:[-_.][^/]*)?\//;

/** The part of a specifier that makes it a testable import, before any extension. */
export const TESTABLE_SUFFIX = /\.testable(?=(?:\.[cm]?[jt]sx?)?$)/;

/** `@scope/name/deep` is the subpath `./deep` of `@scope/name`. A path names no package. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } | undefined {
  const [, name, rest] = /^((?:@[^/]+\/)?[^./#][^/]*)(.*)$/.exec(specifier) ?? [];
  return name === undefined ? undefined : { name, subpath: `.${rest}` };
}

const DEFAULT_LIBRARY = /typescript[^/]*\/lib\/lib\.(?:[^/]+\.)?d\.ts$/i;

/** Whether a file is one of the compiler's own, which carry no contract and are costly to fetch. */
export function isDefaultLibrary(path: string): boolean {
  return DEFAULT_LIBRARY.test(path);
}
