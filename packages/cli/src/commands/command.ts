import type { WorkspaceOptions } from '@glassbox/blackbox';
import type { Format } from '../formats/names.js';

/** The flags of every command, as parsed. */
export interface Flags extends WorkspaceOptions {
  format: Format;
  /** Every `--also`. */
  also?: { format: Format; file: string }[];
  /** False after `--no-reach`. */
  reach?: boolean;
  run?: boolean;
  update?: boolean;
  write?: boolean;
  check?: boolean;
  watch?: boolean;
  yes?: boolean;
  dryRun?: boolean;
  project?: string;
  strict?: boolean;
  tests?: boolean;
  /** Every `--consumer`. */
  consumers?: string[];
  list?: boolean;
  minApi?: number;
  /** What follows `--`. */
  runnerArguments?: readonly string[];
  /** False after `--no-testable`. */
  testable?: boolean;
  /** False after `--no-baseline`. */
  baseline?: boolean;
  updateBaseline?: boolean;
}

/** What a command prints, and whether it found nothing wrong. */
export interface Outcome {
  output: string;
  ok: boolean;
}

/** The module of one command. It is loaded only when that command runs. */
export interface CommandModule {
  execute(operands: (string | undefined)[], flags: Flags): Promise<Outcome>;
}
