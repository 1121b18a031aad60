/**
 * What `@glassbox/testable` resolves to under the plugin, and what facades import. They share one file because each
 * further import is a round trip between Vitest's processes. The build bundles it: see rolldown.config.js.
 */
import { afterAll, beforeAll } from 'vitest';
import { fresh, internals, replace, stub } from '../runtime/entry.cjs';
import { collectorHooks } from '../runtime/vitest.cjs';

Object.assign(collectorHooks(), { afterAll, beforeAll });

export { follow, open } from '../runtime/link.cjs';
export { fresh, internals, replace, stub };
export default { fresh, internals, replace, stub };
