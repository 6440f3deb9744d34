export { cutAlong } from './cut-along.js';
export { Editor } from './editor.js';
export type { Piece } from './pieces.js';
