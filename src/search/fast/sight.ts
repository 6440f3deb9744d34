/** The nodes in plain sight of a source. So near to it, a front is too tightly curved for two corners to place it. */
import { facesAt, pointIn } from '../../mesh/point.js';
import { faceOf, isCollapsed, next, previous, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { dotAt, nodeDistance, norm, unfoldedArea } from '../../mesh/vector.js';
import { type Link, linksOf } from '../edge-route.js';

/** How many faces are unfolded round one source, the nearest first. */
const MOST_FACES = 32;

/**
 * The rays from the source through a side, between `from` and `to` along it.
 *
 *     0--[from--to]--length      The side lies on the x axis,
 *            \  /                and the source at (x, -depth).
 *           source
 */
interface View {
  side: number;
  from: number;
  to: number;
  x: number;
  depth: number;
}

/** The length of a side, and where the third corner of its face lies in its frame. */
function layOut({ xyz, corners }: Topology, side: number): { length: number; apexX: number; apexY: number } {
  const [a, b, apex] = [corners[side], corners[next(side)], corners[previous(side)]];
  const length = nodeDistance(xyz, a, b);
  return { length, apexX: dotAt(xyz, a, b, apex) / length, apexY: unfoldedArea(xyz, a, b, apex) / length };
}

/** Adds the view into each other face on the edge that `exit` leaves by. */
function lookBeyond({ corners, ring }: Topology, exit: View, length: number, views: View[]): void {
  const { from, to, x, depth } = exit;
  for (let side = ring[exit.side]; side !== exit.side; side = ring[side]) {
    if (isCollapsed(corners, faceOf(side))) continue;
    const isAlike = corners[side] === corners[exit.side];
    views.push(
      isAlike ? { side, from, to, x, depth } : { side, from: length - to, to: length - from, x: length - x, depth },
    );
  }
}

/** Carries a view across its face and out by the side `exit`, which runs from (x0, y0) to (x1, y1). The ray to the apex is at `split`. */
function leaveBy(
  topology: Topology,
  view: View,
  split: number,
  exit: number,
  [x0, y0, x1, y1]: number[],
  views: View[],
): void {
  const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
  const [alongX, alongY] = [(x1 - x0) / length, (y1 - y0) / length];
  const [sourceX, sourceY] = [view.x - x0, -view.depth - y0];
  const x = sourceX * alongX + sourceY * alongY;
  const depth = alongX * sourceY - alongY * sourceX;
  // Where the ray through a place on the base meets the line of the exit. Only one that leaves by it is asked about.
  const meet = (base: number): number =>
    x + (depth * (alongX * (base - view.x) + alongY * view.depth)) / (alongY * (base - view.x) - alongX * view.depth);
  const from = exit === previous(view.side) && split < view.to ? 0 : Math.max(0, meet(view.to));
  const to = exit === next(view.side) && split > view.from ? length : Math.min(length, meet(view.from));
  if (depth > 0 && to > from) lookBeyond(topology, { side: exit, from, to, x, depth }, length, views);
}

/** The straight ways from a source to the nodes round it. A node may have several. */
export function linksInSight(topology: Topology, source: SurfacePoint): Link[] {
  const { corners } = topology;
  const links = linksOf(topology, source);
  const views: View[] = [];
  for (const face of facesAt(topology, source)) {
    if (isCollapsed(corners, face)) continue;
    const { barycentric } = pointIn(topology, source, face);
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      const weight = barycentric[previous(side) % 3];
      if (weight === 0) continue;
      const { length, apexX, apexY } = layOut(topology, side);
      const x = weight * apexX + barycentric[next(side) % 3] * length;
      lookBeyond(topology, { side, from: 0, to: length, x, depth: weight * apexY }, length, views);
    }
  }
  for (let i = 0; i < Math.min(views.length, MOST_FACES); i++) {
    const view = views[i];
    const { side, from, to, x, depth } = view;
    const { length, apexX, apexY } = layOut(topology, side);
    const split = x + ((apexX - x) * depth) / (apexY + depth);
    const via = Math.max(from, Math.min(split, to));
    links.push({ node: corners[previous(side)], length: norm(via - x, depth, 0) + norm(apexX - via, apexY, 0) });
    if (split < to) leaveBy(topology, view, split, next(side), [length, 0, apexX, apexY], views);
    if (split > from) leaveBy(topology, view, split, previous(side), [apexX, apexY, 0, 0], views);
  }
  return links;
}
