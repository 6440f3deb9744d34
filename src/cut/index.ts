export { cutAlong } from './cut-along.js';
export type { Piece } from './pieces.js';
