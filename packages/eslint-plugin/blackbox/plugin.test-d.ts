import glassbox from '@glassbox/eslint-plugin';
import { expectType } from 'tsd';

expectType<Record<string, 'error' | 'warn'>>(glassbox.configs.recommended.rules);
// @ts-expect-error there is one configuration
export const strict = glassbox.configs.strict;
