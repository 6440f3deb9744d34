export { COLOR_MAPS, type ColorMapName, colorMap } from './color-maps.js';
export { serializeValues, type ValueFormat } from './values.js';
export { type FieldColors, type FieldFormat, type SerializeFieldOptions, serializeField } from './write.js';
