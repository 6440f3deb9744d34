import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { cross, dot, minus, nodePosition } from '../../src/mesh/vector.js';

/** The dense stiffness and mass of a mesh with no unused vertex, straight from the cotangents. */
export function matricesOf({ positions, triangles }) {
  const size = positions.length / 3;
  const [stiffness, mass] = [new Matrix(size, size), new Matrix(size, size)];
  const add = (matrix, i, j, value) => matrix.set(i, j, matrix.get(i, j) + value);
  for (let corner = 0; corner < triangles.length; corner++) {
    const [apex, a, b] = [0, 1, 2].map((k) => triangles[corner - (corner % 3) + ((corner + k) % 3)]);
    const [u, v] = [a, b].map((end) => minus(nodePosition(positions, end), nodePosition(positions, apex)));
    const area = Math.hypot(...cross(u, v)) / 2;
    for (const i of [a, b]) for (const j of [a, b]) add(stiffness, i, j, ((i === j ? 1 : -1) * dot(u, v)) / (4 * area));
    add(mass, apex, apex, area / 6);
    add(mass, a, b, area / 12);
    add(mass, b, a, area / 12);
  }
  return { stiffness, mass };
}

export function allEigenvalues(mesh) {
  const { stiffness, mass } = matricesOf(mesh);
  const root = inverse(new CholeskyDecomposition(mass).lowerTriangularMatrix);
  const symmetric = root.mmul(stiffness).mmul(root.transpose());
  return new EigenvalueDecomposition(symmetric, { assumeSymmetric: true }).realEigenvalues;
}
