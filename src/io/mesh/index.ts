export { parseMesh } from './parse.js';
export { type MeshFormat, type SerializeOptions, serializeMesh } from './serialize.js';
export type { ParseOptions } from './source.js';
