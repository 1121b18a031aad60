export { seal, type SealCounts, type SealOptions, type SealResult } from './seal.js';
export { unsealDeclarations, type UnsealedDeclarations } from './unseal.js';
