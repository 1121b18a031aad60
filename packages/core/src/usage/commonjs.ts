import { ModuleKind, ScriptTarget } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { withCompiler } from '../compiler/session.js';

/** Turns the imports and exports of ES modules into those of CommonJS, and changes no other syntax. */
export function toCommonJs(texts: readonly string[]): string[] {
  const compilerOptions = { module: ModuleKind.CommonJS, target: ScriptTarget.ESNext, allowJs: true };
  return withCompiler((api) =>
    batch(api, texts, (text) => api.transpileModule.gen(text, { compilerOptions, fileName: 'module.js' })),
  ).map(({ outputText }) => outputText);
}
