/** The start of a long text, followed by how much is left out. */
export function clip(text: string, maxLength: number, maxLines: number = Infinity): string {
  const lines = text.split('\n');
  if (text.length <= maxLength && lines.length <= maxLines) return text;
  const kept = lines
    .slice(0, maxLines)
    .join('\n')
    .slice(0, maxLength)
    .replace(/[\uD800-\uDBFF]$/, '');
  return `${kept}${lines.length > 1 ? '\n' : ''}… (${text.length - kept.length} more characters)`;
}
