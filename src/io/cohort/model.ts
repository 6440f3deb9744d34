// A cohort's mean and modes as JSON, for aligning other specimens later.
import { optionsOf } from '../../mesh/door.js';
import type { ShapeModel, Sliding } from '../../shape/types.js';
import { refuse } from '../core/refuse.js';
import { encodeLines } from '../core/text.js';
import { JsonValue, parseJson } from '../document/json-value.js';
import { textOf } from '../document/read.js';
import { SPACES } from '../points/types.js';

const FORMAT = 'tautline-shape-model';
const VERSION = 1;

function itemsOf(json: JsonValue, count: number): JsonValue[] {
  const items = json.items();
  return items.length === count ? items : json.refuse(`a list of ${count}`);
}

function placesOf(json: JsonValue, count: number): number[] {
  const isPlace = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < count;
  return json.items().map((item) => item.number(`a whole number from 0 to ${count - 1}`, isPlace));
}

function shapeOf(json: JsonValue, count: number, dimensions: number): number[][] {
  return itemsOf(json, count).map((point) => itemsOf(point, dimensions).map((value) => value.number()));
}

function slidingOf(json: JsonValue, count: number, dimensions: number): Sliding {
  const runOf = (run: JsonValue): Sliding['runs'][number] => {
    const landmarks = placesOf(run.get('landmarks'), count);
    if (landmarks.length < 3) run.get('landmarks').refuse('three or more points');
    return { landmarks, closed: run.get('closed').flag(false), onCurve: run.get('onCurve').flag(false) };
  };
  return {
    runs: json.get('runs').items().map(runOf),
    surfaceSliders: placesOf(json.get('surfaceSliders'), count),
    reference: shapeOf(json.get('reference'), count, dimensions),
  };
}

function modelOf(json: JsonValue): ShapeModel {
  const dimensions = json.get('dimensions').number('2 or 3', (value) => value === 2 || value === 3) as 2 | 3;
  const layout = json.get('layout');
  const labels = layout
    .get('labels')
    .items()
    .map((label) => label.text());
  const kept = placesOf(layout.get('kept'), labels.length);
  if (kept.length < 3) layout.get('kept').refuse('three or more points');
  const modes = json
    .get('modes')
    .items()
    .map((mode) => shapeOf(mode, kept.length, dimensions));
  const perMode = (key: string): number[] => itemsOf(json.get(key), modes.length).map((value) => value.number());
  return {
    dimensions,
    keepSize: json.get('keepSize').flag(false),
    ...json.optional('space', (space) => space.choice(SPACES)),
    ...json.optional('unit', (unit) => unit.text()),
    labels: kept.map((place) => labels[place]),
    layout: { labels, kept },
    mean: shapeOf(json.get('mean'), kept.length, dimensions),
    ...json.optional('sliding', (sliding) => slidingOf(sliding, kept.length, dimensions)),
    modeVariance: perMode('modeVariance'),
    varianceShare: perMode('varianceShare'),
    modes,
  };
}

/**
 * Reads a saved mean with its modes, to be the option `to` of `alignShapes`.
 *
 * @example
 * const { scores } = alignShapes([fossil], { to: parseShapeModel(await readFile('results/mean.json')) });
 */
export function parseShapeModel(content: Uint8Array | string, options: { name?: string } = {}): ShapeModel {
  const { name = 'shape model' } = optionsOf(options);
  const text = textOf(content, name);
  const json = /^\s*\{/.test(text) ? parseJson(text, name) : undefined;
  if (json?.get('format').value !== FORMAT)
    refuse(name, 'this is not a saved mean, which is the mean.json that tautline shape -o writes');
  const version = json.get('version').count();
  if (version > VERSION) refuse(name, `this mean is version ${version}, and this Tautline reads ${VERSION}; update it`);
  return modelOf(json);
}

/**
 * A mean with its modes as JSON, with every digit. It holds nothing of any one specimen.
 *
 * @example
 * await writeFile('mean.json', serializeShapeModel(shapeModes(specimens)));
 */
export function serializeShapeModel(model: ShapeModel): Uint8Array {
  const checked = modelOf(new JsonValue(model, { name: 'the model', code: 'BAD_ARGUMENT' }));
  const fields = Object.entries({ format: FORMAT, version: VERSION, ...checked });
  return encodeLines(['{', fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n'), '}']);
}
