export { matchesMesh } from './match.js';
export { parseDocument } from './read.js';
export type { DocumentCurve, DocumentUnits, PathsDocument } from './types.js';
export { createDocument, serializeDocument } from './write.js';
