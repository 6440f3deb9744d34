export { parseValues } from './parse.js';
