import { readdirSync, readFileSync } from 'node:fs';
import { readConfig } from '@glassbox/core';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { applyAccepts } from '../../src/drift/bump/accept.js';
import { findChanges } from '../../src/drift/changes.js';
import { install, sideIn } from './consumers.js';

const guide = readFileSync(new URL('../../../../docs/guide/review-a-release.md', import.meta.url), 'utf8');
const page = readFileSync(new URL('../../../../docs/reference/diff.md', import.meta.url), 'utf8');
const sample = (name) => new RegExp(`^\`\`\`\\w+ ${name}\\n([^]*?)^\`\`\``, 'm').exec(guide)[1];

test('the accept entry in the guide excuses its example', () => {
  const changes = findChanges(...['before', 'after'].map((side) => sideIn(install(project(), sample(side), '1.0.0'))));
  expect(changes).toMatchObject([{ path: 'Options.port' }]);
  expect(applyAccepts(changes, readConfig(JSON.parse(sample('accept'))).accept).unused).toEqual([]);
});

test('every kind of change is listed', () => {
  const folder = new URL('../../src/drift/', import.meta.url);
  const sources = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const text = sources.map((file) => readFileSync(new URL(file.replaceAll('\\', '/'), folder), 'utf8')).join('');
  const kinds = text.match(
    /(?<=')[a-z-]+-(?:added|removed|changed|closed|hidden|lost|missing|broken|made-\w+|\w+ened)(?=')/g,
  );
  expect(kinds.length).toBeGreaterThan(40);
  expect(
    kinds.filter((kind) => !page.includes(`\`${kind}\``) && !/^(?:type|return)-(?:changed|widened)$/.test(kind)),
  ).toEqual([]);
});
