import { execFileSync } from 'node:child_process';
import { project, writeFiles } from '@glassbox/fixtures';

const SETTINGS = [
  'user.name=Test',
  'user.email=test@example.invalid',
  'commit.gpgSign=false',
  'protocol.file.allow=always',
];

export const git = (cwd, ...args) =>
  execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

export function commit(dir, files, message = 'Change') {
  git(writeFiles(dir, files), 'add', '--all');
  git(dir, 'commit', '--allow-empty', '--message', message);
  return dir;
}

export function repository(files) {
  const dir = project();
  git(dir, 'init', '--initial-branch=main');
  return commit(dir, files);
}

export function hasGit() {
  try {
    return git('.', '--version') !== '';
  } catch {
    return false;
  }
}
