import { check, diff, openTarget, surface, type Bump, type PublishedPackage } from '@glassbox/blackbox';
import { expectType } from 'tsd';

expectType<boolean>((await check('.', { run: true, filter: ['a'] })).ok);
expectType<string>((await surface('zod@3.23.8')).entries[0].exports[0].name);
expectType<PublishedPackage>(await openTarget('.'));

const { bump, changes } = await diff();
expectType<Bump>(bump);
expectType<'witness.mts' | 'witness.cts' | undefined>(changes[0].witness?.filename);
expectType<string | undefined>((await diff('git:main', '.', { tests: true })).changes[0].witness?.filename);

// @ts-expect-error only the entry point is exported
export type Inner = typeof import('@glassbox/blackbox/dist/check/check.js');
