import { next, type Topology } from './topology.js';
import type { Vec3 } from './types.js';
import { norm } from './vector.js';

/** A point a `share` of the way along a side, `gap` away from what was asked for. */
export interface SidePlace {
  side: number;
  share: number;
  gap: number;
}

export function nearestOnSide(
  { corners, xyz }: Pick<Topology, 'corners' | 'xyz'>,
  side: number,
  position: Vec3,
): SidePlace {
  const a = 3 * corners[side];
  const b = 3 * corners[next(side)];
  const ux = xyz[b] - xyz[a];
  const uy = xyz[b + 1] - xyz[a + 1];
  const uz = xyz[b + 2] - xyz[a + 2];
  const x = position[0] - xyz[a];
  const y = position[1] - xyz[a + 1];
  const z = position[2] - xyz[a + 2];
  const share = Math.max(0, Math.min(1, (x * ux + y * uy + z * uz) / (ux * ux + uy * uy + uz * uz) || 0));
  return { side, share, gap: norm(x - share * ux, y - share * uy, z - share * uz) };
}
