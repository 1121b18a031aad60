import type { TestableOptions } from '../project/options.cjs';

/**
 * The options of the Jest transformer.
 *
 * @public
 */
export interface TestableJestOptions extends TestableOptions {
  /** The project's own transformer, as an entry of `transform` would name it. By default, `'babel-jest'`. */
  transformer?: string | readonly [name: string, options: unknown];
}

/**
 * The part of what Jest tells a transformer that this one reads.
 *
 * @public
 */
export interface JestTransformOptions {
  config: { rootDir: string };
  instrument?: boolean;
  supportsStaticESM?: boolean;
  transformerConfig?: unknown;
}

/**
 * The part of Jest's transformer interface that this package uses and implements.
 *
 * @public
 */
export interface JestTransformer {
  readonly canInstrument?: boolean;
  getCacheKey?(text: string, file: string, options: JestTransformOptions): string;
  process(text: string, file: string, options: JestTransformOptions): { code: string; map?: unknown };
}
