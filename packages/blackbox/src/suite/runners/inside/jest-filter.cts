import path = require('node:path');
import channel = require('./channel.cjs');

const { files = [], major = 30 } = channel.job;
const wanted = new Set(files.map((file) => path.normalize(file)));

export = (paths: string[]): { filtered: unknown[] } => ({
  filtered: paths.filter((file) => wanted.has(file)).map((test) => (major < 30 ? { test } : test)),
});
