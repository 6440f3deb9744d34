import { FEATURES, type Follow } from '../../curve/follow.js';
import { COLOR } from '../../edit/curve-edits.js';
import type { SidedPoint } from '../../edit/spot.js';
import { SIDES } from '../../edit/work.js';
import type { Method, Path, SurfacePoint } from '../../mesh/types.js';
import { METHODS } from '../../search/shortest-path.js';
import type { JsonValue } from './json-value.js';
import { DOCUMENT_FORMAT, type DocumentCurve, type PathsDocument } from './types.js';

type Entry<Key extends 'landmarks' | 'regions' | 'cuts'> = Required<PathsDocument>[Key][number];

function checkPoint(json: JsonValue): SidedPoint {
  return {
    face: json.get('face').count(),
    barycentric: json.get('barycentric').vector(),
    position: json.get('position').vector(),
    ...json.optional('vertex', (vertex) => vertex.count()),
    ...json.optional('toward', (weights) => weights.vector()),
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

/** A place in one of the document's lists. */
function checkPlace(json: JsonValue, list: string, length: number): number {
  const place = json.count();
  return place < length ? place : json.refuse(`the place of one of the ${length} ${list}, from 0`);
}

function checkTies(json: JsonValue, anchors: number, landmarks: number): (number | null)[] {
  if (json.items().length !== anchors) json.refuse(`a list of ${anchors}, one for each anchor`);
  return json.items().map((place) => (place.missing ? null : checkPlace(place, 'landmarks', landmarks)));
}

function checkColor(json: JsonValue): string {
  return COLOR.test(json.text()) ? json.text() : json.refuse('a colour like "#d95f02"');
}

function checkCurve(json: JsonValue, index: number, landmarks: number): DocumentCurve {
  const anchors = checkPoints(json.get('anchors'));
  const closed = json.get('closed').flag(false);
  return {
    name: json.get('name').text(`Curve ${index + 1}`),
    closed,
    ...json.optional('color', checkColor),
    ...json.optional('hidden', (hidden) => hidden.flag(false)),
    ...json.optional('afterCuts', (count) => count.count()),
    ...json.optional('maskedFaces', (count) => count.count()),
    ...json.optional('cutAlong', (cutAlong) => cutAlong.flag(false)),
    ...json.optional('tight', (tight) => tight.flag(false)),
    ...json.optional('girth', checkLength),
    ...json.optional('follow', checkFollow),
    ...json.optional('plainSegments', (segments) => segments.items().map((segment) => segment.count())),
    ...json.optional('landmarks', (ties) => checkTies(ties, anchors.length, landmarks)),
    anchors,
    ...json.optional('normals', (normals) => normals.items().map((normal) => normal.vector())),
    paths: checkPaths(json.get('paths'), closed),
    ...json.optional('samples', checkPoints),
  };
}

function checkLandmark(json: JsonValue): Entry<'landmarks'> {
  return {
    name: json.get('name').text(),
    ...checkPoint(json),
    ...json.optional('normal', (normal) => normal.vector()),
  };
}

function checkRegion(json: JsonValue, curves: number): Entry<'regions'> {
  return {
    name: json.get('name').text(),
    curve: checkPlace(json.get('curve'), 'curves', curves),
    side: json.get('side').choice(SIDES),
    ...json.optional('area', checkLength),
    ...json.optional('vertices', (vertices) => vertices.items().map((vertex) => vertex.count())),
  };
}

function checkCut(json: JsonValue): Entry<'cuts'> {
  const onSurface = METHODS.filter((method) => method !== 'euclidean');
  const paths = json.get('paths').items();
  return { paths: paths.map((path) => checkPath(path, path.get('method').choice(onSurface), false)) };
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
  const format = json.get('format').choice([DOCUMENT_FORMAT]);
  const stated = json.get('version').number('1 or 2', (version) => version === 1 || version === 2);
  const { landmarks } = json.optional('landmarks', (list) => list.items().map(checkLandmark));
  const curves = json
    .get('curves')
    .items()
    .map((curve, i) => checkCurve(curve, i, landmarks?.length ?? 0));
  // A reader of version 1 would take such a curve's length for one on the whole, uncut mesh.
  const version = curves.some(({ afterCuts, maskedFaces }) => afterCuts || maskedFaces) ? 2 : (stated as 1 | 2);
  return {
    format,
    version,
    mesh: checkMeshEntry(json.get('mesh')),
    ...json.optional('unit', (unit) => unit.text()),
    ...json.optional('scale', (scale) => scale.number('a number above 0', (value) => value > 0)),
    ...(landmarks && { landmarks }),
    curves,
    ...json.optional('regions', (list) => list.items().map((region) => checkRegion(region, curves.length))),
    ...json.optional('cuts', (list) => list.items().map(checkCut)),
  };
}
