/**
 * A rug shop. It uses `pricing`, `loaders` and `shapes` only as their contracts allow.
 *
 * @packageDocumentation
 */
export { openCatalogue, type Catalogue, type Rug } from './catalogue.js';
export { Shop, type Order, type Pay } from './shop.js';
