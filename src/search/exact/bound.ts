import type { Vec3 } from '../../mesh/types.js';
import { norm } from '../../mesh/vector.js';

/** How long a way may be and still matter. Where all ways must end at one point, the chord to that counts too. */
export class Bound {
  /** The fields start as fractions so that the compiler keeps them as such, and never boxes what is compared with them. */
  limit = 0.5;
  private readonly x: number = 0.5;
  private readonly y: number = 0.5;
  private readonly z: number = 0.5;
  private readonly directed: boolean;

  constructor(
    private readonly xyz: Float64Array,
    limit: number,
    toward: Vec3 | undefined,
  ) {
    this.limit = limit;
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
