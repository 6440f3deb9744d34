import { FEATURES, type Follow } from '../../curve/follow.js';
import type { Method, Path, SurfacePoint } from '../../mesh/types.js';
import { METHODS } from '../../search/shortest-path.js';
import type { JsonValue } from './json-value.js';
import { DOCUMENT_FORMAT, DOCUMENT_VERSION, type DocumentCurve, type PathsDocument } from './types.js';

function checkPoint(json: JsonValue): SurfacePoint {
  return {
    face: json.get('face').count(),
    barycentric: json.get('barycentric').vector(),
    position: json.get('position').vector(),
    ...json.optional('vertex', (vertex) => vertex.count()),
  };
}

function checkPoints(json: JsonValue): SurfacePoint[] {
  return json.missing ? [] : json.items().map(checkPoint);
}

function checkLength(json: JsonValue): number {
  return json.number('a finite number of 0 or more', (value) => value >= 0);
}

function checkPath(json: JsonValue, method: Method, closed: boolean): Path {
  const points = checkPoints(json.get('points'));
  if (points.length === 0) json.get('points').refuse('a list of one point or more');
  return {
    method,
    length: checkLength(json.get('length')),
    closed: json.get('closed').flag(closed),
    ...json.optional('cost', checkLength),
    points,
  };
}

function checkPaths(json: JsonValue, closed: boolean): DocumentCurve['paths'] {
  const given = json.missing ? [] : METHODS.filter((method) => !json.get(method).missing);
  return Object.fromEntries(given.map((method) => [method, checkPath(json.get(method), method, closed)]));
}

/** JSON has no infinity, so a cost that is not finite travels as null. */
function checkCost(json: JsonValue): number {
  const endless = json.missing || json.value === Infinity || Number.isNaN(json.value);
  return endless ? Infinity : json.number();
}

function checkFollow(json: JsonValue): Follow {
  if (typeof json.value === 'string') return json.choice(FEATURES);
  return Float64Array.from(json.items(), checkCost);
}

function checkCurve(json: JsonValue, index: number): DocumentCurve {
  const closed = json.get('closed').flag(false);
  return {
    name: json.get('name').text(`Curve ${index + 1}`),
    closed,
    ...json.optional('follow', checkFollow),
    ...json.optional('plainSegments', (segments) => segments.items().map((segment) => segment.count())),
    anchors: checkPoints(json.get('anchors')),
    paths: checkPaths(json.get('paths'), closed),
    ...json.optional('samples', checkPoints),
  };
}

function checkMeshEntry(json: JsonValue): PathsDocument['mesh'] {
  return {
    name: json.get('name').text(''),
    vertices: json.get('vertices').count(),
    triangles: json.get('triangles').count(),
    hash: json.get('hash').text(''),
    ...json.optional('space', (space) => space.choice(['LPS', 'RAS'] as const)),
  };
}

/** A checked copy with the known fields alone, in their usual order. Reading and writing both pass through here. */
export function checkDocument(json: JsonValue): PathsDocument {
  return {
    format: json.get('format').choice([DOCUMENT_FORMAT]),
    version: json.get('version').number('1', (version) => version === DOCUMENT_VERSION) as typeof DOCUMENT_VERSION,
    mesh: checkMeshEntry(json.get('mesh')),
    ...json.optional('unit', (unit) => unit.text()),
    ...json.optional('scale', (scale) => scale.number('a number above 0', (value) => value > 0)),
    curves: json.get('curves').items().map(checkCurve),
  };
}
