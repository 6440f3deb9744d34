import type { Vec3 } from '../../mesh/types.js';
import { norm } from '../../mesh/vector.js';

/** How long a way may be and still matter. Where all ways must end at one point, the chord to that counts too. */
export class Bound {
  private readonly directed: boolean;
  private readonly x: number;
  private readonly y: number;
  private readonly z: number;

  constructor(
    private readonly xyz: Float64Array,
    public limit: number,
    toward: Vec3 | undefined,
  ) {
    this.directed = toward !== undefined;
    [this.x, this.y, this.z] = toward ?? [0, 0, 0];
  }

  /** It changes no faster than distance does, so it rules out windows just as a known way to the node would. */
  at(node: number): number {
    const { xyz } = this;
    if (!this.directed) return this.limit;
    return this.limit - norm(xyz[3 * node] - this.x, xyz[3 * node + 1] - this.y, xyz[3 * node + 2] - this.z);
  }
}
