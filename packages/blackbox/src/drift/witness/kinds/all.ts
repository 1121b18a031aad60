import type { Kind } from '../kind.js';
import { arity } from './arity.js';
import { bases } from './bases.js';
import { contexts } from './contexts.js';
import { declarations } from './declarations.js';
import { entries } from './entries.js';
import { enumMembers } from './enum-members.js';
import { exported } from './exports.js';
import { guards } from './guards.js';
import { members } from './members.js';
import { merging } from './merging.js';
import { modifiers } from './modifiers.js';
import { overloads } from './overloads.js';
import { overrides } from './overrides.js';
import { signatures } from './signatures.js';
import { swaps } from './swaps.js';
import { typeParameters } from './type-parameters.js';
import { types } from './types.js';
import { unions } from './unions.js';
import { unread } from './unread.js';

export const KINDS: readonly Kind[] = [
  entries,
  exported,
  declarations,
  typeParameters,
  enumMembers,
  members,
  modifiers,
  overrides,
  bases,
  overloads,
  arity,
  guards,
  signatures,
  types,
  contexts,
  swaps,
  unions,
  merging,
  unread,
];
