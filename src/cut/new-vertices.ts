import { cornerOn } from '../mesh/point.js';
import { append } from '../mesh/tables.js';
import { faceOf, next, previous, type Topology } from '../mesh/topology.js';
import { faceBeside } from './sides.js';
import type { Site } from './sites.js';
import type { OpenPatch } from './unzip.js';

/** A vertex that cutting adds: it lies at `site`, and blends the file's `vertices` by the site's weights. */
export interface NewVertex {
  node: number;
  site: Site;
  vertices: number[];
}

/** Gives the corners of a patch their vertices. A node has one for each set of file vertices that it is made from. */
export class NewVertices {
  /** Numbered on from the file's vertices. */
  readonly added: NewVertex[] = [];
  /** Face -> three vertices for each triangle that replaces it. */
  readonly triangles = new Map<number, number[]>();
  private readonly numbers = new Map<string, number>();
  private readonly cornersOfFace = new Map<number, number[]>();
  private readonly cornerOfSite = new Map<number, number>();

  constructor(
    private readonly topology: Topology,
    private readonly patch: OpenPatch,
  ) {
    patch.corners.forEach((site, corner) => {
      const face = patch.faces[faceOf(corner)];
      append(this.triangles, face, this.vertex(corner, this.fileVertices(face, site)));
      if (patch.collapsed.length === 0) return;
      append(this.cornersOfFace, face, corner);
      this.cornerOfSite.set(site.id, corner);
    });
    for (const face of patch.collapsed) this.triangles.set(face, this.placeCollapsed(face));
  }

  private fileVertices(face: number, site: Site): number[] {
    const { corners, triangles } = this.topology;
    return site.nodes.map((node) => triangles[cornerOn(corners, face, node)]);
  }

  private vertex(corner: number, vertices: number[]): number {
    const node = this.patch.nodes[corner];
    if (node < this.topology.nodeCount) return vertices[0];
    const key = `${node} ${vertices}`;
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.topology.nodeOf.length + this.added.length;
      this.numbers.set(key, number);
      this.added.push({ node, site: this.patch.corners[corner], vertices });
    }
    return number;
  }

  /**
   * A collapsed face must not tie the sides of a cut together. It keeps to one triangle beside it, and shrinks to
   * the stretch of its edge that starts at its doubled node. With no such triangle it holds on to any one sector.
   */
  private placeCollapsed(face: number): number[] {
    const { corners, triangles } = this.topology;
    const own = [3 * face, 3 * face + 1, 3 * face + 2];
    const doubled = corners[own.find((corner) => corners[corner] === corners[next(corner)]) as number];
    const stretch = this.firstStretch(face, doubled);
    return own.map((corner) => {
      const held = stretch ? stretch[corners[corner] === doubled ? 0 : 1] : this.cornerOfSite.get(corners[corner]);
      if (held === undefined) return triangles[corner];
      const site = this.patch.corners[held];
      return this.vertex(held, site.nodes.length === 1 ? [triangles[corner]] : this.fileVertices(face, site));
    });
  }

  /** The patch's corners at the ends of that stretch. */
  private firstStretch(face: number, doubled: number): [number, number] | undefined {
    const { patch, topology } = this;
    const isOnEdge = (corner: number): boolean =>
      patch.corners[corner].nodes.every((node) => cornerOn(topology.corners, face, node) >= 0);
    for (const corner of this.cornersOfFace.get(faceBeside(topology, face) ?? -1) ?? []) {
      if (patch.corners[corner].id !== doubled) continue;
      const end = [next(corner), previous(corner)].find(isOnEdge);
      if (end !== undefined) return [corner, end];
    }
    return undefined;
  }
}
