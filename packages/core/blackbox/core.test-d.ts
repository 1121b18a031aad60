import { contractOf, GlassboxError, lint, parseTags, readSurface, seal } from '@glassbox/core';
import type { Access, Finding, Surface } from '@glassbox/core';
import { readConfig } from '@glassbox/core/base';
import { expectType } from 'tsd';

expectType<Surface>(readSurface({ dir: '.' }));
expectType<Finding[]>(lint('.').findings);
expectType<string[]>(seal('.', { check: true }).changed);
expectType<Access>(contractOf({ kind: 'class', tags: parseTags('/** @open */'), policy: 'sealed' }).access);
expectType<'open' | 'sealed' | 'explicit'>(readConfig({}).public);

expectType<string | undefined>(new GlassboxError('cause', { fix: 'fix' }).fix);
// @ts-expect-error GlassboxError is final
export class Special extends GlassboxError {}
