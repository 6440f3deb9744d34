// 3D Slicer's .mrk.json: point lists, curves, and other figures that have control points.
import type { Vec3 } from '../../mesh/types.js';
import { unitRatio } from '../../mesh/units.js';
import { scaled } from '../../mesh/vector.js';
import type { JsonValue } from '../document/json-value.js';
import { type Collector, isMissingMark } from './collector.js';
import { inOtherSpace, SPACES, type Space, type Specimen } from './types.js';

/** A line is a curve of two points. The points of an angle or a plane are landmarks, but no one's to join. */
const CURVE_TYPES = ['curve', 'closedcurve', 'line'];

function spaceOf(markup: JsonValue): Space {
  const json = markup.get('coordinateSystem');
  const name = json.text('LPS').trim().toUpperCase();
  return SPACES.find((space) => space === name) ?? json.choice(SPACES);
}

/** A unit is a name, or a code such as `["um", "UCUM", "micrometer"]`. */
function unitOf(markup: JsonValue, file: Collector): string | undefined {
  const json = markup.get('coordinateUnits');
  return file.unit((Array.isArray(json.value) ? (json.items()[0] ?? json) : json).text(''));
}

function typeOf(markup: JsonValue): string {
  return markup.get('type').text('Fiducial').trim().toLowerCase();
}

function labelOf(json: JsonValue): string {
  return typeof json.value === 'number' ? String(json.value) : json.text('');
}

/** Slicer leaves a markup's name out of the file, but labels its points `name-1`, `name-2`. */
function nameOf(markup: JsonValue, index: number): string {
  const stems = new Set(
    markup
      .get('controlPoints')
      .items()
      .map((point) => /^(.+)-\d+$/.exec(labelOf(point.get('label')))?.[1]),
  );
  return labelOf(markup.get('name')) || (stems.size === 1 && [...stems][0]) || `Curve ${index + 1}`;
}

function positionIn(point: JsonValue): Vec3 | undefined {
  const status = point.get('positionStatus').text('defined').toLowerCase();
  if (point.get('position').missing || ['undefined', 'preview', 'missing'].includes(status)) return undefined;
  const position = point.get('position').vector();
  return isMissingMark(position) ? undefined : position;
}

function markupsWithPoints(json: JsonValue, file: Collector): JsonValue[] {
  const filled = json
    .get('markups')
    .items()
    .filter((markup) => !markup.get('controlPoints').missing && markup.get('controlPoints').items().length > 0);
  const kept = filled.filter((markup) => typeOf(markup) !== 'roi');
  if (kept.length === 0 && filled.length > 0) file.refuse('the file holds an ROI box, and no landmarks');
  if (kept.length < filled.length) file.warn('the centre of an ROI box is no landmark, and is left out');
  return kept;
}

/** Every markup is read into the space and the unit of the first. */
export function readMarkups(json: JsonValue, file: Collector): Specimen {
  const markups = markupsWithPoints(json, file);
  const space = markups.length > 0 ? spaceOf(markups[0]) : undefined;
  const units = markups.map((markup) => unitOf(markup, file));
  const unit = units.some(Boolean) ? (units[0] ?? 'mm') : undefined;
  const parts = markups.map((markup, index) => {
    const ratio = unitRatio(units[index] ?? 'mm', unit);
    const add = (point: JsonValue): number => {
      const given = positionIn(point);
      const position = given && scaled(spaceOf(markup) === space ? given : inOtherSpace(given), ratio);
      return file.add(labelOf(point.get('label')), position && { position });
    };
    return {
      type: typeOf(markup),
      name: nameOf(markup, index),
      landmarks: markup.get('controlPoints').items().map(add),
    };
  });
  const curves = parts
    .filter(({ type }) => CURVE_TYPES.includes(type))
    .map(({ type, name, landmarks }) => ({ name, closed: type === 'closedcurve', landmarks }));
  const lists = parts.filter(({ type }) => type === 'fiducial').map(({ name, landmarks }) => ({ name, landmarks }));
  return file.finish({ space, unit, curves, lists: parts.length > 1 ? lists : undefined });
}
