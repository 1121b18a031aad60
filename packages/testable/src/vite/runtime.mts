/**
 * What `@glassbox/testable` resolves to under the plugin, and what facades import. They share one file because each
 * further import is a round trip between Vitest's processes. The build bundles it: see rolldown.config.js.
 */
import { internals, replace, stub } from '../runtime/entry.cjs';

export { fill } from '../runtime/link.cjs';
export { internals, replace, stub };
export default { internals, replace, stub };
