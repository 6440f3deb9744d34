import type { ProgressOptions } from '../../../src/index.js';
import type { MeshFormat } from '../../../src/io/index.js';
import type { Topology } from '../../../src/mesh/topology.js';
import type { ModeWarp } from '../../../src/shape/warp.js';
import { drawingOf } from '../../worker/drawing.js';
import { meshFile, type Written } from '../../worker/exports.js';
import { shadingOf } from '../../worker/normals.js';
import type { Drawing } from '../../worker/protocol.js';
import { withCopies } from '../../worker/seams.js';
import { Session } from '../../worker/session.js';
import type { Pose } from '../protocol.js';

/** Warped copies of a session's mesh. They are of the whole file, whatever is masked or cut. */
export class Warper {
  private rest?: Pick<Drawing, 'positions' | 'copied' | 'radius'> & { topology: Topology };

  constructor(
    private readonly session: Session,
    private readonly warp: ModeWarp,
  ) {}

  /** The mesh as it is, for `pose` to move. */
  async drawing(progress: ProgressOptions): Promise<Drawing> {
    const whole = new Session(this.session.subject, { weld: this.session.build.weld });
    const drawing = await drawingOf(whole, progress);
    const { positions, copied, radius } = drawing;
    this.rest = { positions, copied, radius, topology: whole.editor.surface.topology };
    return drawing;
  }

  pose(mode: number, score: number): Pose {
    if (!this.rest) throw new Error('the mesh to warp has not been drawn');
    const { positions: drawn, copied, radius, topology } = this.rest;
    const { positions: own, triangles } = this.session.subject.mesh;
    const warped = this.warp.positionsAt(mode, score);
    const positions = new Float32Array(own.length);
    // An unused vertex may hold anything.
    for (let at = 0; at < own.length; at++) positions[at] = drawn[at] + ((warped[at] - own[at]) / radius || 0);
    const { normals } = shadingOf(positions, triangles, topology);
    return { positions: withCopies(positions, 3, { copied }), normals: withCopies(normals, 3, { copied }) };
  }

  /** Without the normals and the scanner's transform, which no longer hold. */
  file(mode: number, score: number, stem: string, format: MeshFormat): Promise<Written> {
    const { normals, toScanner, ...kept } = this.session.subject.mesh;
    return meshFile({ ...kept, positions: this.warp.positionsAt(mode, score) }, stem, format);
  }
}
