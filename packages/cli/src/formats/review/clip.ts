/** The start of a long text, followed by how much is left out. */
export function clip(text: string, maxLength: number, maxLines: number = Infinity): string {
  const lines = text.split('\n');
  const kept = lines
    .slice(0, maxLines)
    .join('\n')
    .slice(0, maxLength)
    .replace(/[\uD800-\uDBFF]$/, '');
  if (kept.length === text.length) return text;
  return `${kept}${lines.length > 1 ? '\n' : ''}… (${text.length - kept.length} more characters)`;
}
