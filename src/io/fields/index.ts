export { COLOR_MAPS, type ColorMapName, colorMap } from './color-maps.js';
export { type FieldColors, type FieldFormat, serializeField } from './write.js';
