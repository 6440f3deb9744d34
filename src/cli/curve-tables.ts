/** What `path` and `trace` print for people: lengths, anchors and samples. */
import type { DocumentCurve } from '../io/document/types.js';
import type { PlacedSpecimen } from '../io/points/place.js';
import { curvesOf } from '../io/points/specimen.js';
import type { Path, SurfacePoint } from '../mesh/types.js';
import { printLines } from './lines.js';
import { figure, print, printTable } from './messages.js';

/** A longer table is not laid out to fit, which would take all its rows at once. */
const MOST_FITTED = 10_000;
/** The longest that a figure can be. */
const FIGURE_WIDTH = 17;

function coordinates({ position }: SurfacePoint): string[] {
  return position.map((value) => figure(value));
}

function printLengths(curves: DocumentCurve[]): void {
  const hasCost = curves.some(({ paths }) => Object.values(paths).some((path) => path.cost !== undefined));
  const row = ({ method, length, points, cost }: Path): (string | number)[] =>
    cost === undefined
      ? [method, figure(length), points.length]
      : ['followed', figure(length), points.length, figure(cost)];
  const table = [
    ['curve', 'method', 'length', 'points', ...(hasCost ? ['cost'] : [])],
    ...curves.flatMap(({ name, paths }) => Object.values(paths).map((path) => [name, ...row(path)])),
  ];
  printTable(curves.length > 1 ? table : table.map((cells) => cells.slice(1)));
}

/** The anchors are listed only if they had to be moved. */
function printAnchors(placed: PlacedSpecimen): void {
  const anchors = curvesOf(placed).flatMap(({ landmarks }) => landmarks);
  if (!anchors.some(({ moved }) => moved)) return;
  print('\n');
  printTable([
    ['anchor', 'x', 'y', 'z', 'moved'],
    ...anchors.map(({ label, location, moved = 0 }) => [label, ...coordinates(location), figure(moved, 3)]),
  ]);
}

function* sampleRows(samples: SurfacePoint[]): Iterable<string[]> {
  yield ['sample', 'x', 'y', 'z'];
  for (const [i, point] of samples.entries()) yield [String(i + 1), ...coordinates(point)];
}

function* atFixedWidth(rows: Iterable<string[]>): Iterable<string> {
  for (const cells of rows)
    yield cells
      .map((cell) => cell.padEnd(FIGURE_WIDTH))
      .join('  ')
      .trimEnd();
}

export async function printCurves(curves: DocumentCurve[], placed: PlacedSpecimen): Promise<void> {
  printLengths(curves);
  printAnchors(placed);
  for (const { name, samples } of curves) {
    if (!samples) continue;
    print('\n');
    if (curves.length > 1) printTable([[name]]);
    if (samples.length > MOST_FITTED) await printLines(atFixedWidth(sampleRows(samples)));
    else printTable([...sampleRows(samples)]);
  }
}
