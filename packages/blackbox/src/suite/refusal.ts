import type { Finding } from '@glassbox/core/base';

/** An error that no setting turns off, since the run would then pass without having shown anything. */
export function refusal(message: string, fix: string, file?: string): Finding {
  return { rule: 'test-failure', severity: 'error', message, fix, ...(file !== undefined && { file }) };
}
