// The results of a command, as the data of a page.
import { createRequire } from 'node:module';
import type { Change, DiffResult, PackageTests, SurfaceResult } from '@glassbox/blackbox';
import type { Finding } from '@glassbox/core/base';
import { count } from '../../terminal/style.js';
import { placeOf, placeText } from '../review/place.js';
import { runText } from '../review/tests.js';
import { diffVerdict } from '../review/verdict.js';
import { stepText, unusedAcceptTexts, whoText, witnessTexts } from '../review/wording.js';
import type { ChangeView, FindingView, PackagePage, Page, Reach, Step, Tests } from './model.js';
import { outline } from './outline.js';
import { sideBySide } from './side-by-side.js';

const { version: generator } = createRequire(import.meta.url)('../../../package.json') as { version: string };

/** Why something could not be had. */
export interface Unknown {
  unknown: string;
}

/** All that is known of one package. */
export interface Reviewed {
  name: string;
  version: string;
  surface: SurfaceResult | Unknown;
  tests: PackageTests | Unknown;
  diff?: DiffResult<string>;
}

export function pageOf(command: Page['command'], reviewed: readonly Reviewed[]): Page {
  const packages = reviewed.map((one) => packagePage(command, one)).toSorted((a, b) => Number(a.ok) - Number(b.ok));
  const [only] = packages.length === 1 ? packages : [];
  const from = only?.step?.from && only.step.from !== only.version ? `${only.step.from} → ` : '';
  const title = only ? `${only.name} ${from}${only.version}` : count(packages.length, 'package');
  return { command, generator, title, verdict: verdictOf(command, reviewed, packages), packages };
}

function verdictOf(command: Page['command'], reviewed: readonly Reviewed[], packages: PackagePage[]): Page['verdict'] {
  if (command === 'diff') return diffVerdict(reviewed.flatMap(({ diff }) => diff ?? []));
  if (command === 'surface') {
    const entries = packages.flatMap((one) => one.entries);
    const exports = entries.flatMap(({ members = [] }) => members);
    return { tone: 'plain', text: `${count(exports.length, 'export')} in ${count(entries.length, 'entry point')}` };
  }
  const errors = packages.flatMap(({ findings }) => findings).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return { tone: 'fail', text: `The tests found ${count(errors.length, 'error')}` };
  return packages.some(({ tests }) => 'run' in tests && tests.run)
    ? { tone: 'pass', text: 'The black-box tests pass on the tarball' }
    : { tone: 'plain', text: 'The tests were sorted, and none was run' };
}

function packagePage(command: Page['command'], { name, version, surface, tests, diff }: Reviewed): PackagePage {
  const read = 'unknown' in surface ? undefined : surface;
  const tested = 'unknown' in tests ? undefined : tests;
  const findings = [
    ...('unknown' in surface ? [notAnalysed(`The API could not be listed. ${surface.unknown}`)] : []),
    ...(read?.notes ?? []).map(notAnalysed),
    ...(tested?.findings ?? []).map((finding) => findingView(finding, tested?.directory)),
    ...(diff ? unusedAcceptTexts(diff) : []).map((message): FindingView => ({
      rule: 'unused-accept',
      severity: 'warning',
      message,
    })),
  ].toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const notes = new Set([...(diff?.notes ?? []), ...(tested?.notes ?? [])]);
  return {
    name,
    version,
    ok: diff?.ok ?? (command !== 'test' || findings.every(({ severity }) => severity !== 'error')),
    policy: read?.policy,
    step: diff && stepOf(diff),
    tests: 'unknown' in tests ? tests : testsOf(tests),
    entries: outline(read?.entries ?? [], tested?.api ?? [], diff?.changes ?? []),
    changes: diff?.changes.map((change) => changeView(change, diff.directory)) ?? [],
    findings,
    notes: [...notes].filter((note) => !read?.notes.includes(note)),
  };
}

function stepOf(diff: DiffResult<string>): Step {
  const { old, bump, declared, suggestedVersion } = diff;
  return {
    from: old.name === diff.new.name ? old.version : `${old.name}@${old.version}`,
    needed: bump,
    declared: declared.bump,
    suggested: suggestedVersion,
    text: stepText(diff),
  };
}

function testsOf(result: PackageTests): Tests {
  const having = (reach: Reach): number => result.api.filter(({ tested }) => tested === reach).length;
  const reach = { black: having('black'), white: having('white'), none: having('none') };
  return { runner: result.runner, run: runText(result), reach, files: result.files };
}

function changeView(change: Change<string>, directory: string | undefined): ChangeView {
  const { kind, severity, bump, message, condition, mode, file, witness, accepted, also = [], consumers = [] } = change;
  const line = witness?.error.startsWith(`${witness.filename}(`) && /\((\d+),\d+\)/.exec(witness.error)?.[1];
  return {
    kind,
    severity,
    bump,
    message,
    who: whoText(change),
    scope: [condition, mode].filter((part) => part !== undefined),
    place: file && placeText(placeOf(change, directory)),
    lines: sideBySide(change.before, change.after),
    witness: witness && {
      claim: witnessTexts(change, witness)[0],
      source: witness.source.trimEnd(),
      error: witness.error,
      line: line ? Number(line) : undefined,
    },
    also,
    consumers: consumers.map((error) => `${error.name}, ${error.file}:${error.line}: ${error.error}`),
    accepted,
  };
}

function findingView(finding: Finding, directory: string | undefined): FindingView {
  const { rule, severity, message, file, sourceLine, detail, fix } = finding;
  return { rule, severity, message, place: file && placeText(placeOf(finding, directory)), sourceLine, detail, fix };
}

function notAnalysed(message: string): FindingView {
  return { rule: 'not-analysed', severity: 'warning', message };
}
