import { entryBundles } from '../../scripts/bundle.js';

export default entryBundles();
