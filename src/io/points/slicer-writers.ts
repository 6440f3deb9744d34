// Writes 3D Slicer's files of points and curves.
import type { Vec3 } from '../../mesh/types.js';
import { unitNamed, unitRatio } from '../../mesh/units.js';
import { scaled } from '../../mesh/vector.js';
import { jsonLines, lazyList } from '../document/layout.js';
import { csvCell } from '../fields/csv.js';
import { positionAt, type Space, type Specimen, singlesOf } from './types.js';

const MARKUPS_SCHEMA =
  'https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#';

export interface Markup {
  type: 'Fiducial' | 'Curve' | 'ClosedCurve';
  name: string;
  count: number;
  pointAt(i: number): { label: string; position?: Vec3 };
}

export function markupsLines(markups: Markup[], space: Space = 'LPS', unit?: string): Iterable<string> {
  // Of the units that we know, Slicer's schema has two.
  const coordinateUnits = unitNamed(unit ?? '') && (unitNamed(unit ?? '') === 'um' ? 'um' : 'mm');
  const ratio = unitRatio(unit, coordinateUnits);
  const entryOf = ({ type, name, count, pointAt }: Markup): object => ({
    type,
    name,
    coordinateSystem: space,
    ...(coordinateUnits && { coordinateUnits }),
    controlPoints: lazyList(count, (i) => {
      const { label, position } = pointAt(i);
      const positionStatus = position ? 'defined' : 'missing';
      return { id: String(i + 1), label, position: scaled(position ?? [0, 0, 0], ratio), positionStatus };
    }),
  });
  return jsonLines({ '@schema': MARKUPS_SCHEMA, markups: markups.map(entryOf) });
}

/** A point list of the landmarks that are on no curve, then each curve. */
export function pointsAsMarkups(specimen: Specimen): Iterable<string> {
  const { name, landmarks, curves, space, unit } = specimen;
  const markupOf = (type: Markup['type'], title: string, places: number[]): Markup => ({
    type,
    name: title,
    count: places.length,
    pointAt: (i) => ({ label: landmarks[places[i]].label, position: positionAt(landmarks[places[i]]) }),
  });
  const markups = [
    markupOf('Fiducial', name, singlesOf(specimen)),
    ...curves.map((curve) => markupOf(curve.closed ? 'ClosedCurve' : 'Curve', curve.name, curve.landmarks)),
  ];
  return markupsLines(
    markups.filter(({ count }) => count > 0),
    space,
    unit,
  );
}

export function* pointsAsFcsv(
  { landmarks, curves, space = 'LPS', unit }: Specimen,
  warn: (message: string) => void,
): Iterable<string> {
  if (curves.length > 0) warn('.fcsv holds no curves, so their points become one list; .mrk.json keeps them');
  if (unitRatio(unit, 'mm') !== 1) warn(`.fcsv does not say that the points are in ${unit}; .mrk.json states a unit`);
  yield '# Markups fiducial file version = 5.0';
  yield `# CoordinateSystem = ${space}`;
  yield '# columns = id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID';
  for (const [i, landmark] of landmarks.entries()) {
    const position = positionAt(landmark);
    // Slicer reads a point from each line. Its status is 2 if it is placed, and 3 if it is skipped.
    const label = csvCell(landmark.label.replace(/[\r\n]+/g, ' '));
    yield `${i + 1},${position ?? '0,0,0'},0,0,0,1,1,1,0,${label},,,${position ? 2 : 3},0`;
  }
}
