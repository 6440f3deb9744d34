export * from './curves/index.js';
export * from './document/index.js';
export * from './fields/index.js';
export * from './mesh/index.js';
export * from './points/index.js';
export * from './regions/index.js';
export * from './scan/index.js';
export * from './values/index.js';
