// 3D Slicer's .mrk.json: the control points of every markup in it.
import type { JsonValue } from '../document/json-value.js';
import type { Collector } from './collector.js';
import { inOtherSpace, type PointList, SPACES, type Space } from './types.js';

function spaceOf(markup: JsonValue): Space {
  const json = markup.get('coordinateSystem');
  const name = json.text('LPS').trim().toUpperCase();
  return SPACES.find((space) => space === name) ?? json.choice(SPACES);
}

function isPlaced(point: JsonValue): boolean {
  const status = point.get('positionStatus').text('defined').toLowerCase();
  return !point.get('position').missing && !['undefined', 'preview', 'missing'].includes(status);
}

export function readMarkups(json: JsonValue, file: Collector): PointList {
  const markups = json
    .get('markups')
    .items()
    .filter((markup) => !markup.get('controlPoints').missing);
  const space = markups.length > 0 ? spaceOf(markups[0]) : undefined;
  for (const markup of markups) {
    for (const point of markup.get('controlPoints').items()) {
      const label = point.get('label');
      const position = isPlaced(point) ? point.get('position').vector() : undefined;
      file.add(
        typeof label.value === 'number' ? String(label.value) : label.text(''),
        position && { position: spaceOf(markup) === space ? position : inOtherSpace(position) },
      );
    }
  }
  return file.finish(space);
}
