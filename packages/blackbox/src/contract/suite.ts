import type { Entry, Location } from '@glassbox/core';

/** What a contract test has a consumer do. */
export type Use = 'import' | 'construct' | 'extend' | 'override' | 'implement' | 'read' | 'write';

/** One line of consumer code, and what the contract says the compiler must make of it. */
export interface ContractTest {
  use: Use;
  /** The declaration, such as `Cart.total`. */
  path: string;
  location: Location | undefined;
  code: string;
  /** Absent where the use is allowed. */
  forbidden?: Prohibition;
  /** The errors with which the compiler refuses this use. Any other error is a fault in the test. */
  refusals: readonly number[];
}

/** Why a use is forbidden. */
export interface Prohibition {
  /** Completes "it is …". */
  reason: string;
  /** `language` where TypeScript's own modifiers say so; otherwise a tag or the policy hides or closes it. */
  by: 'language' | 'hidden' | 'closed';
  /** A line that differs only in the forbidden step, and must compile. In a frame, the frame is the control too. */
  control?: string;
}

/** Tests that stand together, inside a class or function where they need one. */
export interface Block {
  /** The export that they are about. */
  subject: string;
  frame?: [open: string, close: string];
  tests: ContractTest[];
}

/** The tests of one entry point in one mode. */
export interface Suite {
  entry: Entry;
  blocks: Block[];
}

/** The native compiler's codes for each kind of refusal, in either sealed format. */
export const REFUSALS = {
  noExport: [2305, 2339, 2459, 2460, 2551, 2614, 2694, 2724],
  noValue: [1361, 1362, 2339, 2551, 2693, 2708],
  noModule: [2307],
  noMember: [2339, 2341, 2551, 2576, 7053],
  private: [2341],
  protected: [2445],
  readonly: [2341, 2445, 2540],
  construct: [2511, 2673, 2674],
  extend: [2508, 2509, 2510, 2515, 2654, 2655, 2675],
  override: [2423, 2426, 2610, 2611],
  implement: [2739, 2740, 2741],
} as const;
