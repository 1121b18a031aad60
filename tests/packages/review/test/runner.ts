// Runs action.yml as GitHub's runner would: its conditions and values through GitHub's expression library, and its
// commands through bash. Artifacts and code scanning are only recorded.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { project, writeFiles } from '@glassbox/fixtures';
import { parse } from 'yaml';
import { repository, run } from './tools.js';

export const action = parse(readFileSync(join(repository, 'action.yml'), 'utf8'));

const cancelled = { name: 'cancelled', minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(false) };

function evaluate(text: string, contexts: object): string {
  return text.replace(/\$\{\{(.*?)\}\}/g, (_, source) => {
    const expression = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), [cancelled]).parse();
    const values = JSON.parse(JSON.stringify(contexts), data.reviver);
    return new Evaluator(expression, values, new Map([['cancelled', cancelled]])).evaluate().coerceString();
  });
}

export async function runAction(job: { github; workspace; event; eventName?; inputs?; token?; artifacts? }) {
  const { github, workspace, event, eventName = 'pull_request', token = 'workflow', artifacts = {} } = job;
  const temp = project({ 'event.json': event, summary: '' });
  const contexts = { github: { token, action_path: repository }, inputs: {}, steps: {} };
  const filled = (values = {}) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, evaluate(String(value), contexts)]));
  const each = (declared, field) => Object.fromEntries(Object.keys(declared).map((key) => [key, declared[key][field]]));
  contexts.inputs = { ...filled(each(action.inputs, 'default')), ...job.inputs };
  const common = {
    GITHUB_ACTION_PATH: repository,
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: github.url,
    GITHUB_EVENT_NAME: eventName,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'outputs'),
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_RUN_ID: '42',
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    no_proxy: '127.0.0.1',
  };
  const result = { ok: true, log: '', artifacts, scans: [] as { category; log }[] };

  async function execute(step): Promise<{ status; outputs? }> {
    const given = filled(step.with);
    switch (step.uses?.split('@')[0]) {
      case 'actions/upload-artifact':
        artifacts[given.name] = { [basename(given.path)]: readFileSync(given.path, 'utf8') };
        return { status: 0, outputs: { 'artifact-url': `${github.url}/artifacts/${given.name}` } };
      case 'actions/download-artifact':
        return { status: given.name in artifacts && writeFiles(given.path, artifacts[given.name]) ? 0 : 1 };
      case 'github/codeql-action/upload-sarif':
        result.scans.push({ category: given.category, log: JSON.parse(readFileSync(given.sarif_file, 'utf8')) });
        return { status: 0 };
    }
    const command = step.uses?.startsWith('actions/github-script@')
      ? [process.execPath, join(import.meta.dirname, 'github-script.js')]
      : [step.shell, '--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run];
    writeFileSync(common.GITHUB_OUTPUT, '');
    const ran = await run(workspace, command, { ...common, ...filled(step.env), WITH: JSON.stringify(given) });
    result.log += ran.stdout + ran.stderr;
    const blocks = readFileSync(common.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm);
    return { status: ran.status, outputs: Object.fromEntries([...blocks].map(([, name, , value]) => [name, value])) };
  }

  for (const step of action.runs.steps) {
    const condition = step.if ?? 'true';
    // A condition that asks for no status holds only while nothing has failed.
    if (!result.ok && !condition.includes('cancelled()')) continue;
    if (['', 'false'].includes(evaluate(condition, contexts))) continue;
    const { status, outputs } = await execute(step);
    if (step.id) contexts.steps[step.id] = { outputs };
    if (status !== 0 && !step['continue-on-error']) result.ok = false;
  }
  const summary = readFileSync(common.GITHUB_STEP_SUMMARY, 'utf8');
  return { ...result, summary, outputs: filled(each(action.outputs, 'value')) };
}
