export { type LineOptions, lineFromPath } from './line.js';
export { locationFromHit, type MeshFromObjectOptions, meshFromObject } from './mesh.js';
