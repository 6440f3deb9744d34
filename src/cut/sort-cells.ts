/**
 * Sorts the cells of a loop into its two sides. A side may be several cells, where the loop touches itself or a rim.
 * Cells that face each other across the loop are on opposite sides, unless it runs between them both ways.
 */
import { TautlineError } from '../mesh/errors.js';
import { Groups } from '../mesh/tables.js';
import { next, previous } from '../mesh/topology.js';
import { brief } from '../mesh/wording.js';
import type { Cells } from './cells.js';
import type { Site, Stroke } from './sites.js';

/** An edge of the loop, and the cell of each wing that meets there: one on a rim, and more than two at a fin. */
interface Border {
  ends: Stroke;
  flow: number;
  cells: number[];
}

function refuse(cause: string): never {
  throw new TautlineError('NO_REGION', cause);
}

function placeOf({ sites }: Cells, site: Site): string {
  const position = sites.position(site);
  return `(${position.map((value) => brief(value, 5)).join(', ')})`;
}

function bordersOf({ patch, edges, flows, cellOf }: Cells): Border[] {
  return Array.from(flows, ([key, flow]) => {
    // Copies of a face have one apex, and are one wing.
    const wings = new Map(edges.get(key)?.map((side) => [patch.corners[previous(side)], cellOf[patch.nodes[side]]]));
    return { ends: patch.cuts.get(key) as Stroke, flow, cells: [...wings.values()] };
  });
}

/** The sectors round the loop's sites, with those at the two ends of a retraced stretch taken as one. */
function joinSectors({ patch, edges, flows }: Cells): (corner: number) => number {
  const sectorOf = (corner: number): number => patch.nodes[corner] - patch.firstCutNode;
  const groups = new Groups(patch.nodeCount - patch.firstCutNode);
  for (const key of patch.cuts.keys()) {
    if (!flows.get(key)) for (const side of edges.get(key) ?? []) groups.join(sectorOf(side), sectorOf(next(side)));
  }
  return (corner) => groups.find(sectorOf(corner));
}

/**
 * A site where the loop crosses itself. Where it only touches, every sector has a way in and a way out; at a crossing,
 * one has two ways in. This needs no winding, which the faces may not agree on.
 *
 *     in \ / out        in \ / in
 *         +                 +
 *    out / \ in        out / \ out
 */
function findCrossing(cells: Cells, isHarmless: (site: Site) => boolean): Site | undefined {
  const { patch, edges, flows } = cells;
  const sectorOf = joinSectors(cells);
  const inflows = new Map<number, { site: Site; inflow: number }>();
  for (const [key, flow] of flows) {
    const counted = new Set<string>();
    for (const side of flow === 0 ? [] : (edges.get(key) ?? [])) {
      for (const [corner, other] of [
        [side, next(side)],
        [next(side), side],
      ]) {
        const [site, sector] = [patch.corners[corner], sectorOf(corner)];
        if (Math.abs(flow) > 1 && !isHarmless(site)) return site;
        if (counted.has(`${site.id} ${sector}`)) continue;
        counted.add(`${site.id} ${sector}`);
        const inflow = (inflows.get(sector)?.inflow ?? 0) + flow * Math.sign(site.id - patch.corners[other].id);
        inflows.set(sector, { site, inflow });
      }
    }
  }
  return [...inflows.values()].find(({ site, inflow }) => Math.abs(inflow) > 1 && !isHarmless(site))?.site;
}

function refuseCrossing(cells: Cells, borders: readonly Border[], noArea: number): void {
  // Two stretches that coincide may cross by rounding, round a cell with no area.
  const ofCrumbs = borders.filter((border) => border.cells.some((cell) => cells.areas[cell] <= noArea));
  const harmless = new Set(ofCrumbs.flatMap(({ ends }) => ends));
  const site = findCrossing(cells, (site) => harmless.has(site));
  if (site)
    refuse(`the loop crosses itself at ${placeOf(cells, site)}, so it has no inside: move or reorder its points`);
}

/** Cell -> 0 or 1 for its side, or -1 for a sheet that touches the loop only at a vertex. Throws `NO_REGION`. */
export function sortCells(cells: Cells, noArea: number): number[] {
  const { areas } = cells;
  const borders = bordersOf(cells);
  refuseCrossing(cells, borders, noArea);
  // Member 2c stands for the side of cell c, and 2c + 1 for the other.
  const sides = new Groups(2 * areas.length);
  let seed = -1;
  for (const { flow, cells: pair } of borders.filter((border) => border.cells.length === 2)) {
    const across = flow & 1;
    sides.join(2 * pair[0], 2 * pair[1] + across);
    sides.join(2 * pair[0] + 1, 2 * pair[1] + 1 - across);
    for (const cell of pair) if (across && (seed < 0 || areas[cell] > areas[seed])) seed = cell;
  }
  const roots = seed < 0 ? [] : [sides.find(2 * seed), sides.find(2 * seed + 1)];
  if (seed >= 0 && roots[0] === roots[1]) {
    refuse(
      'the loop does not part the surface: its sides are joined elsewhere, round a handle, through a hole in a thin ' +
        'wall or by a fin; draw it clear of these, or mask them',
    );
  }
  const sideOf = areas.map((_, cell) => roots.indexOf(sides.find(2 * cell)));
  const stray = borders.find((border) => border.cells.some((cell) => sideOf[cell] < 0 && areas[cell] > noArea));
  if (stray && (seed >= 0 || borders.some((border) => border.cells.length > 2))) {
    refuse(
      `the loop has more than two sides: another sheet meets it at ${placeOf(cells, stray.ends[0])}; draw it clear of there`,
    );
  }
  const hasArea = (side: number): boolean => areas.some((area, cell) => sideOf[cell] === side && area > noArea);
  if (!hasArea(0) || !hasArea(1)) {
    refuse('the loop encloses nothing: it only goes back on itself, or along a rim; add a point off its line');
  }
  return sideOf;
}
