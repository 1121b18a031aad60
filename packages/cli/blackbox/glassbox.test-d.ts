import { check, explain, init, lint, report, type CheckResult, type InitResult, type Severity } from 'glassbox';
import { expectType } from 'tsd';

expectType<CheckResult>(await check());
expectType<InitResult>(await init('.', { dryRun: true }));
expectType<boolean>((await report('.', { update: true })).updated);
expectType<Severity>(lint().findings[0].severity);
expectType<string>(explain('missing-file')[0].why);

// @ts-expect-error a target is a string
await check({ dir: '.' });
