/** Whether a loop is a geodesic, worked out from the mesh's arrays without the library. */
import { distance } from '../support/paths.js';

function angle(at, a, b) {
  const [u, v] = [a, b].map((end) => end.map((value, k) => (value - at[k]) / distance(at, end)));
  return 2 * Math.atan2(distance(u, v), Math.hypot(...u.map((value, k) => value + v[k])));
}

/** Vertices at one place are one, as they are once stitched. */
function indexOf({ positions, triangles }, nodeOf) {
  const places = new Map();
  const facesOn = new Map();
  const faces = Array.from({ length: triangles.length / 3 }, (_, face) =>
    Array.from(triangles.subarray(3 * face, 3 * face + 3), (vertex) => {
      const node = nodeOf[vertex];
      if (!places.has(node)) places.set(node, [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
      if (!facesOn.get(node)?.push(face)) facesOn.set(node, [face]);
      return node;
    }),
  );
  return { places, faces, facesOn };
}

/** The least angle, over the surface, between the ways that a loop leaves a point. */
function leastAngle({ places, faces, facesOn }, before, point, after) {
  const supportOf = ({ face, barycentric }) => faces[face].filter((_, k) => barycentric[k] > 0);
  const support = supportOf(point);
  // The faces that hold the point are cut into wedges at it. A way round goes from wedge to wedge by their sides.
  const links = [];
  for (const face of facesOn.get(support[0])) {
    const nodes = faces[face];
    if (new Set(nodes).size < 3 || !support.every((node) => nodes.includes(node))) continue;
    const ends = nodes.filter((node) => support.length > 1 || node !== support[0]).map((n) => [n, places.get(n)]);
    for (const [name, other] of Object.entries({ before, after }))
      if (supportOf(other).every((node) => nodes.includes(node))) ends.push([name, other.position]);
    for (const [a, from] of ends) for (const [b, to] of ends) links.push([a, b, angle(point.position, from, to)]);
  }
  const reached = new Map([['before', 0]]);
  for (let changed = true; changed; ) {
    changed = false;
    for (const [a, b, turn] of links) {
      if (!(reached.get(a) + turn < (reached.get(b) ?? Infinity))) continue;
      reached.set(b, reached.get(a) + turn);
      changed = true;
    }
  }
  return reached.get('after') ?? Infinity;
}

/** Gives a function that lists where a loop on this surface has less than a straight angle on some side. */
export function kinkFinder(surface, slack = 1e-6) {
  const index = indexOf(surface.mesh, surface.topology.nodeOf);
  return (loop) => {
    const points = loop.points.slice(0, -1);
    return points.flatMap((point, i) => {
      const [before, after] = [points.at(i - 1), points[(i + 1) % points.length]];
      const step = Math.min(distance(before.position, point.position), distance(point.position, after.position));
      const rounding = (1e-10 * loop.length + 1e-14 * Math.hypot(...point.position)) / step;
      const kink = Math.PI - leastAngle(index, before, point, after);
      return kink > slack + rounding ? [`${kink} at point ${i} of ${points.length}`] : [];
    });
  };
}
