import { testable } from '@glassbox/testable/vite';
import { shared } from '../../vitest.shared.js';

// No compiler checks the unit tests, so they need no types.
export default { ...shared(), plugins: [testable({ include: 'src', types: false })] };
