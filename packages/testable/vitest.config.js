import { shared } from '../../vitest.shared.js';

// Vite leaves .cts files uncompiled by default.
export default { ...shared(), oxc: { include: /\.[cm]?ts$/ } };
