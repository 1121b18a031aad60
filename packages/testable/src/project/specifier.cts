/** The specifier of the module that a testable import opens, or nothing for any other specifier. */
export function openedSpecifier(specifier: string): string | undefined {
  const match = /^([^?]*[^/\\?])\.testable(\.[cm]?[jt]sx?)?(\?.*)?$/.exec(specifier);
  return match ? match.slice(1).join('') : undefined;
}
