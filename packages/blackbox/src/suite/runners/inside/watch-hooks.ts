import { fileURLToPath } from 'node:url';
import channel = require('./channel.cjs');

export function load(url: string, context: unknown, next: (url: string, context: unknown) => unknown): unknown {
  if (url.startsWith('file:')) channel.loading(fileURLToPath(url));
  return next(url, context);
}
