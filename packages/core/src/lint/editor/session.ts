import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import type { API } from 'typescript/sync';
import { relativePath } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { withBaseline } from '../../findings/baseline.js';
import { sortFindings, type Finding } from '../../findings/finding.js';
import { findingOf, judge } from '../judge.js';
import { LintedPackage, type Share } from '../linted-package.js';
import { projectsOf } from '../project/configs.js';
import type { OpenProgram } from '../project/program.js';
import { Reader } from '../read/reader.js';
import { SignatureMemory } from '../read/signature-memory.js';
import { describeSites } from '../read/sites.js';
import { Stamps } from './stamps.js';
import { suggest, type Suggestion } from './suggestions.js';

/** A finding of `lint` in one text, with the edits that would put it right. */
export interface EditorFinding extends Finding {
  suggestions: Suggestion[];
}

/** A linter that asks for this many saved files, with no change between them, is going through the whole package. */
const SWEEP = 3;

/** One package, kept open between edits. */
export class Session {
  readonly #api: API;
  readonly #project: string | undefined;
  readonly #package: LintedPackage;
  readonly #stamps = new Stamps();
  readonly #memories = new Map<string, SignatureMemory>();
  readonly #followed = new Set<string>();
  /** The one file whose text is not that on disk. An editor never says that it has closed a file, so none stays. */
  #unsaved: string | undefined;
  /** The saved files that were asked for since the disk last changed, and after a sweep, the findings of all. */
  #saved: { asked: Set<string>; findings?: EditorFinding[] } = { asked: new Set() };
  #isIncomplete = false;
  #nextLook = 0;

  constructor(api: API, dir: string, project: string | undefined) {
    this.#api = api;
    this.#project = project;
    this.#package = new LintedPackage(api, dir, project);
    const { root, projects } = this.#package;
    const configs = readdirSync(root).filter((name) => /^[jt]sconfig.*\.json$/.test(name));
    this.#stamps.follow([...configs.map((name) => `${root}/${name}`), ...projects.map(({ path }) => path)]);
    this.#stamps.follow([`${root}/package.json`, ...foldersAbove(`${root}/.`).flatMap(settingsIn)]);
    // Before they are read, so that a change in between is not missed.
    this.#stamps.follow(projects.flatMap(({ files }) => files));
  }

  /** Takes in the sources that were saved. Returns false after any other change, which needs a new session. */
  refresh(): boolean {
    const start = performance.now();
    if (start < this.#nextLook) return true;
    const changed = this.#stamps.changes();
    // In a sweep of a large package, looking at every file for each file would cost more than the linting.
    const cost = performance.now() - start;
    this.#nextLook = this.#saved.findings && cost > 2 ? start + 10 * cost : 0;
    if (changed.length === 0) return true;

    const { root, manifest, projects, programs } = this.#package;
    for (const path of changed.filter((each) => !each.endsWith('/'))) {
      const text = readText(path);
      if (text === undefined || !programs.some((program) => program.hasSource(path))) return false;
      for (const program of programs) program.edit(path, text);
      this.#saved = { asked: new Set() };
    }
    if (!changed.some((path) => path.endsWith('/'))) return true;
    // Editors save by renaming, so most changes of a folder add and remove nothing.
    const now = projectsOf(this.#api, root, this.#project, manifest);
    return !this.#isIncomplete && JSON.stringify(now) === JSON.stringify(projects);
  }

  /** The findings of one file with this text, when every other is as it is on disk. */
  lint(file: string, text: string): EditorFinding[] {
    const { root, programs, manifest, config, command, codebase } = this.#package;
    const onDisk = readText(file);
    const previous = this.#unsaved;
    for (const program of programs) {
      if (previous !== undefined && previous !== file) program.edit(previous, readText(previous) ?? '');
      program.edit(file, text);
    }
    if (onDisk === undefined) this.#homeFor(file);
    this.#unsaved = text === onDisk ? undefined : file;

    const name = relativePath(root, file);
    const isSweep = text === onDisk && this.#saved.asked.add(file).size >= SWEEP;
    const all = isSweep ? (this.#saved.findings ??= this.#judgeAll()) : this.#judgeOne(file);
    // No editor lints package.json, and without its entry points a file's findings are not to be trusted.
    const lost = this.#package.lostEntries().map((finding) => ({ ...finding, suggestions: [] }));
    const findings = [...lost, ...all.filter((finding) => finding.file === name)];
    const result = { name: codebase.packages.own.name, version: manifest.version ?? '0.0.0', findings };
    return withBaseline(result, { dir: root, config, command }).findings as EditorFinding[];
  }

  /** A file that was never saved is in no project, and joins the one that has its neighbours. */
  #homeFor(file: string): void {
    const { programs } = this.#package;
    const folder = `${posix.dirname(file)}/`;
    programs.find(({ project }) => project.files.some((other) => other.startsWith(folder)))?.adopt(file);
  }

  #judgeAll(): EditorFinding[] {
    return [...this.#shares()].flatMap((share) => this.#judge(share));
  }

  #judgeOne(file: string): EditorFinding[] {
    for (const share of this.#shares()) {
      const { sources } = share;
      const source = sources.find(({ ast }) => ast.fileName === file);
      if (!source) continue;
      const findings = this.#judge({ ...share, sources: [source] });
      // An open subclass in another file would excuse these.
      if (!findings.some(({ rule }) => rule === 'open-in-closed-class')) return findings;
      const heirs = sources.filter((other) => other === source || /\bextends\b/.test(other.ast.text));
      return this.#judge({ ...share, sources: heirs });
    }
    return [];
  }

  *#shares(): Generator<Share> {
    for (const share of this.#package.shares()) {
      this.#follow(share.open);
      yield share;
    }
  }

  #follow({ sources, libraries }: OpenProgram): void {
    const { root, codebase } = this.#package;
    const files = [...sources.keys(), ...libraries.keys()].filter((file) => !this.#followed.has(file));
    for (const file of files) this.#followed.add(file);
    const homes = new Set(files.map((file) => codebase.packages.of(file)));
    const own = files.filter((file) => sources.has(file) && file.startsWith(`${root}/`));
    const folders = new Set(own.flatMap(foldersAbove).filter((folder) => folder.startsWith(`${root}/`)));
    this.#stamps.follow([...files, ...folders, ...[...homes].map(({ dir }) => `${dir}/package.json`)]);
    this.#isIncomplete = [...sources.values()].some(({ imports }) => imports.some(({ lost }) => lost));
  }

  #judge({ project, open, sources }: Share): EditorFinding[] {
    const memory = this.#memories.get(project.path) ?? new SignatureMemory();
    this.#memories.set(project.path, memory);
    const { root, codebase, config } = this.#package;
    const reader = new Reader(this.#api, codebase, open, describeSites(sources, open, codebase));
    const linted = new Map(reader.linted.map((file) => [relativePath(root, file.site.file), file]));
    const findings = judge(reader, config, memory).map((verdict): EditorFinding => {
      const file = linted.get(verdict.file ?? '');
      const suggestions = file ? (verdict.remedies ?? []).flatMap((remedy) => suggest(remedy, file, reader)) : [];
      return { ...findingOf(verdict), suggestions };
    });
    return sortFindings(findings) as EditorFinding[];
  }
}

/** Each ends in a slash, by which it is told from a file. */
function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === path || folder === '.' ? [] : [folder.replace(/\/?$/, '/'), ...foldersAbove(folder)];
}

/** What changes in a folder at or above a package when something is installed, or a shared configuration is edited. */
function settingsIn(folder: string): string[] {
  const names = ['node_modules/', 'package.json', 'pnpm-workspace.yaml', 'tsconfig.json', 'tsconfig.base.json'];
  return existsSync(`${folder}package.json`) ? names.map((name) => folder + name) : [];
}
