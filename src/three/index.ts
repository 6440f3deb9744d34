export { type LineOptions, lineFromPath } from './line.js';
export { locationFromHit, meshFromObject } from './mesh.js';
