import { nearestOnSide } from '../mesh/sides.js';
import { append } from '../mesh/tables.js';
import { firstCopyOf, isCollapsed, next, type Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance, distanceToNode } from '../mesh/vector.js';
import { refuseGap } from './check-paths.js';
import { faceBeside, facesRoundEdge, facesRoundNode, isThin, longestSide } from './sides.js';
import type { Site, Sites, Stroke } from './sites.js';

/** A way from a face into those `beyond`, a `share` of the way along one of its sides. */
interface Gate {
  side: number;
  share: number;
  beyond: number[];
}

/** How a search came into a face. */
interface Entry {
  from: number;
  gate: Gate;
}

function gatesNear(topology: Topology, face: number, position: Vec3, reach: number): Gate[] {
  const gates: Gate[] = [];
  for (let side = 3 * face; side < 3 * face + 3; side++) {
    const { share, gap } = nearestOnSide(topology, side, position);
    if (gap <= reach) gates.push({ side, share, beyond: facesRoundEdge(topology, side) });
    const node = topology.corners[side];
    if (distanceToNode(topology.xyz, node, position) > reach) continue;
    gates.push({ side, share: 0, beyond: facesRoundNode(topology, node) });
  }
  return gates;
}

/** Turns paths into unbroken chains of strokes, sorted by face. */
export class Strokes {
  /** Of faces on the same three nodes, the first stands for all. */
  readonly byFace = new Map<number, Stroke[]>();
  /** The strokes that no path takes, which only carry a cut on across faces with no width. */
  readonly spurs = new Set<Stroke>();
  private readonly topology: Topology;

  /** `slack` is the widest gap in a path that is bridged. */
  constructor(
    private readonly sites: Sites,
    private readonly slack: number,
  ) {
    this.topology = sites.topology;
  }

  addPath(points: readonly SurfacePoint[], number: number): void {
    const { sites } = this;
    if (points.every(({ position }) => distance(position, points[0].position) <= sites.tolerance)) return;
    const stops = points.map((point) => sites.at(point));
    for (let i = 1; i < points.length; i++) {
      if (!this.connect(points[i - 1].face, stops[i - 1], stops[i])) refuseGap(number, i - 1);
    }
    for (const stop of new Set(stops)) this.crossThinFaces(stop);
  }

  private add(face: number, from: Site, to: Site, isSpur = false): void {
    const { topology } = this;
    const whole = isCollapsed(topology.corners, face) ? faceBeside(topology, face) : face;
    if (from === to || whole === undefined) return;
    // A face with no width has no room for a cut along it, only across it. The way along is its longest side.
    const goesRound = this.hasNoWidth(whole) && new Set([...from.nodes, ...to.nodes]).size > 2;
    const stops = goesRound ? [from, this.foot(whole, from), this.foot(whole, to), to] : [from, to];
    const first = firstCopyOf(topology, whole);
    for (let i = 1; i < stops.length; i++) {
      if (stops[i - 1] === stops[i]) continue;
      const stroke: Stroke = [stops[i - 1], stops[i]];
      append(this.byFace, first, stroke);
      if (isSpur) this.spurs.add(stroke);
    }
  }

  /** The nearest site on the longest side of a face. */
  private foot(face: number, site: Site): Site {
    const { sites, topology } = this;
    const { side, share } = nearestOnSide(topology, longestSide(topology, face), sites.position(site));
    return sites.onSide(side, share);
  }

  private connect(face: number, from: Site, to: Site): boolean {
    const { sites } = this;
    const shared = sites.isIn(face, to) ? face : sites.faces(from).find((other) => sites.isIn(other, to));
    if (shared === undefined)
      return [4 * sites.tolerance, this.slack].some((reach) => this.bridge(face, from, to, reach));
    this.add(shared, from, to);
    return true;
  }

  /**
   * A path keeps just one of several points that coincide, so its next point may touch `start` only by way of
   * faces with no width. This finds the fewest such faces, passing no side or node further than `reach` from it.
   */
  private bridge(start: number, from: Site, to: Site, reach: number): boolean {
    const position = this.sites.position(to);
    const entries = new Map<number, Entry | undefined>([[start, undefined]]);
    for (const face of entries.keys()) {
      if (this.sites.isIn(face, to)) {
        this.traceBack(entries, face, from, to);
        return true;
      }
      for (const gate of gatesNear(this.topology, face, position, reach)) {
        for (const other of gate.beyond) if (!entries.has(other)) entries.set(other, { from: face, gate });
      }
    }
    return false;
  }

  private traceBack(entries: Map<number, Entry | undefined>, last: number, from: Site, to: Site): void {
    let [face, end] = [last, to];
    for (let entry = entries.get(face); entry; entry = entries.get(face)) {
      const passed = this.sites.onSide(entry.gate.side, entry.gate.share);
      this.add(face, passed, end);
      [face, end] = [entry.from, passed];
    }
    this.add(face, from, end);
  }

  /** A face with no width would hold a cut shut, or keep it from a rim that it touches: the cut goes on across it. */
  private crossThinFaces(start: Site): void {
    const { sites, topology } = this;
    const position = sites.position(start);
    const crossed = new Set<number>();
    const reached = new Set([start]);
    for (const site of reached) {
      for (const face of sites.faces(site)) {
        if (crossed.has(face) || !this.hasNoWidth(face)) continue;
        crossed.add(face);
        for (let side = 3 * face; side < 3 * face + 3; side++) {
          const ends = [topology.corners[side], topology.corners[next(side)]];
          const { share, gap } = nearestOnSide(topology, side, position);
          if (gap > sites.tolerance || site.nodes.every((node) => ends.includes(node))) continue;
          const opposite = sites.onSide(side, share);
          this.add(face, site, opposite, true);
          reached.add(opposite);
        }
      }
    }
  }

  private hasNoWidth(face: number): boolean {
    const { corners, xyz } = this.topology;
    const at = 3 * face;
    return (
      !isCollapsed(corners, face) && isThin(xyz, corners[at], corners[at + 1], corners[at + 2], this.sites.tolerance)
    );
  }
}
