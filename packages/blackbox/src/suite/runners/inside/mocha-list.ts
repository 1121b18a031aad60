// Mocha has no command that lists files, so the two functions behind its command are asked.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import channel = require('./channel.cjs');

type Options = Record<string, unknown>;

const { home, args } = channel.job;
const require = createRequire(import.meta.url);
const part = (name: string): Options =>
  require(['.js', '.cjs'].map((end) => `${home}/lib/cli/${name}${end}`).find((path) => existsSync(path)) ?? name);
const list = (value: unknown): string[] => [value ?? []].flat().map(String);

const options = (part('options')['loadOptions'] as (args: string[]) => Options)(args);
const collector = part('collect-files');
const collect = (collector['collectFiles'] ?? collector['default'] ?? collector) as (
  options: Options,
) => string[] | { files: string[] };
const spec = list(options['_']);
const found = collect({
  spec: spec.length > 0 ? spec : ['test'],
  ignore: [...list(options['ignore']), ...list(options['exclude'])],
  extension: list(options['extension']).flatMap((names) => names.split(/ *, */)),
  recursive: options['recursive'] === true,
  file: [],
  allowEmpty: true,
});
const nodeOption = (name: string): string[] => [
  ...list(options[name]),
  ...list(options['node-option']).flatMap((option) =>
    option.startsWith(`${name}=`) ? option.slice(name.length + 1) : [],
  ),
];
channel.send({
  files: Array.isArray(found) ? found : found.files,
  required: [...nodeOption('require'), ...nodeOption('import'), ...list(options['file'])],
  conditions: nodeOption('conditions'),
});
process.exit(0);
