export { packageRules } from './catalogue.js';
