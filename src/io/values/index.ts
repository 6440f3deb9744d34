export { type MaskOptions, parseMask, parseRegions, parseValues, type ValueOptions } from './parse.js';
