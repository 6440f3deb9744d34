export { COLOR_MAPS, type ColorMapName, colorMap } from './color-maps.js';
export { type FieldColors, type FieldFormat, type FieldOptions, serializeField } from './write.js';
