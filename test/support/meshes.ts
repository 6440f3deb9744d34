/** A seeded generator of numbers in [0, 1). */
export function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function meshOf(positions, triangles) {
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

/** `columns` by `rows` cells, placed by `place(u, v)` with both from 0 to 1. `keep(i, j)` can leave cells out. */
export function grid(columns, rows, place = (u, v) => [u, v, 0], options = {}) {
  const { wrapU = false, wrapV = false, keep = () => true, flip = () => false } = options;
  const [across, down] = [wrapU ? columns : columns + 1, wrapV ? rows : rows + 1];
  const positions = [];
  const triangles = [];
  for (let j = 0; j < down; j++) for (let i = 0; i < across; i++) positions.push(...place(i / columns, j / rows));
  const at = (i, j) => (j % down) * across + (i % across);
  for (let j = 0; j < rows; j++) {
    for (let i = 0; i < columns; i++) {
      if (!keep(i, j)) continue;
      const [a, b, c, d] = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      triangles.push(...(flip(i, j) ? [a, b, d, b, c, d] : [a, b, c, a, c, d]));
    }
  }
  return meshOf(positions, triangles);
}

export function torus(around, through, major = 1, minor = 0.4) {
  const place = (u, v) => {
    const radius = major + minor * Math.cos(2 * Math.PI * v);
    return [radius * Math.cos(2 * Math.PI * u), radius * Math.sin(2 * Math.PI * u), minor * Math.sin(2 * Math.PI * v)];
  };
  return grid(around, through, place, { wrapU: true, wrapV: true });
}

/** Splits every face into four, without changing the shape. */
export function subdivide(mesh) {
  const positions = [...mesh.positions];
  const triangles = [];
  const middles = new Map();
  const middle = (a, b) => {
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    if (!middles.has(key)) {
      middles.set(key, positions.length / 3);
      for (let k = 0; k < 3; k++) positions.push((positions[3 * a + k] + positions[3 * b + k]) / 2);
    }
    return middles.get(key);
  };
  for (let corner = 0; corner < mesh.triangles.length; corner += 3) {
    const [a, b, c] = mesh.triangles.subarray(corner, corner + 3);
    const [ab, bc, ca] = [middle(a, b), middle(b, c), middle(c, a)];
    triangles.push(a, ab, ca, b, bc, ab, c, ca, bc, ab, bc, ca);
  }
  return meshOf(positions, triangles);
}

/** Moves every vertex to `move([x, y, z])`. */
export function moved(mesh, move) {
  const positions = new Float64Array(mesh.positions.length);
  for (let i = 0; i < positions.length; i += 3) positions.set(move([...mesh.positions.subarray(i, i + 3)]), i);
  return { ...mesh, positions };
}

/** An octahedron subdivided `levels` times, each vertex at `radius(direction)` from the origin. */
export function sphere(levels, radius = () => 1) {
  let mesh = meshOf(
    [1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1],
    [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5],
  );
  for (let level = 0; level < levels; level++) mesh = subdivide(mesh);
  return moved(mesh, (point) => {
    const direction = point.map((value) => value / Math.hypot(...point));
    const scale = radius(direction);
    return direction.map((value) => value * scale);
  });
}

/** A random point of a face: inside it, on an edge or on a vertex. */
export function randomLocation(mesh, draw) {
  const face = Math.floor((draw() * mesh.triangles.length) / 3);
  const weights = [draw() + 0.01, draw() + 0.01, draw() + 0.01];
  const first = Math.floor(draw() * 3);
  for (let zeros = Math.floor(draw() * 3); zeros > 0; zeros--) weights[(first + zeros) % 3] = 0;
  const sum = weights[0] + weights[1] + weights[2];
  return { face, barycentric: weights.map((weight) => weight / sum) };
}

/** Several meshes as one, with no vertex in common. */
export function together(...meshes) {
  const positions = [];
  const triangles = [];
  for (const mesh of meshes) {
    for (const vertex of mesh.triangles) triangles.push(vertex + positions.length / 3);
    for (const value of mesh.positions) positions.push(value);
  }
  return meshOf(positions, triangles);
}

export const asFloat32 = (mesh) => ({ ...mesh, positions: Float32Array.from(mesh.positions) });

/** A unit cube whose six sides are grids of `cells()` by `cells()` each: where they differ, the seam has T-junctions. */
export function patchedCube(cells) {
  const side = (i) => (u, v) => [0, 1, 2].map((axis) => [i < 3 ? 0 : 1, u, v][(axis + i) % 3]);
  return together(...[0, 1, 2, 3, 4, 5].map((i) => grid(cells(), cells(), side(i))));
}
