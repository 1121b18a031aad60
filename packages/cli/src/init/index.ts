export { init, type InitOptions } from './init.js';
export type { InitEdit, InitResult, InitTask, PackageInit } from './result.js';
