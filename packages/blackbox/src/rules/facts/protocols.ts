/** The protocol of a range that means something only inside the author's workspace. */
export function localProtocol(range: string): string | undefined {
  return /^(?:workspace|catalog|link|portal|patch|exec|jsr):/.exec(range)?.[0];
}
