/** The flat faces that VTK's curved cells stand for, through all their nodes, as places in the cell. */

export type Faces = number[][];

const QUADRATIC_TRIANGLE: Faces = [
  [0, 3, 5],
  [3, 1, 4],
  [5, 4, 2],
  [3, 4, 5],
];
const BIQUADRATIC_TRIANGLE: Faces = [0, 3, 1, 4, 2, 5].map((node, k, rim) => [node, rim[(k + 1) % 6], 6]);

const QUADRATIC_QUAD: Faces = [
  [0, 4, 7],
  [4, 1, 5],
  [5, 2, 6],
  [6, 3, 7],
  [4, 5, 6, 7],
];
const QUADRATIC_LINEAR_QUAD: Faces = [
  [0, 4, 5, 3],
  [4, 1, 2, 5],
];

const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

/** The corners come first, and then the middles of the sides. */
function quadraticPolygon(nodes: number): Faces | undefined {
  return nodes % 2 === 0 ? [range(nodes).map((k) => (k >> 1) + (k % 2) * (nodes / 2))] : undefined;
}

/** The corners come first, then each side in turn, and then the inside, as a smaller triangle of the same kind. */
function lagrangeTriangle(nodes: number): Faces | undefined {
  if (nodes === 7) return BIQUADRATIC_TRIANGLE;
  const degree = (Math.sqrt(8 * nodes + 1) - 3) / 2;
  if (!Number.isInteger(degree) || degree < 1) return undefined;
  const rows: number[][] = range(degree + 1).map(() => []);
  let node = 0;
  for (let low = 0, side = degree; side >= 0; low++, side -= 3) {
    const put = (i: number, j: number): void => {
      rows[low + j][low + i] = node++;
    };
    put(0, 0);
    if (side === 0) break;
    put(side, 0);
    put(0, side);
    for (let k = 1; k < side; k++) put(k, 0);
    for (let k = 1; k < side; k++) put(side - k, k);
    for (let k = 1; k < side; k++) put(0, side - k);
  }
  return range(degree).flatMap((j) =>
    range(degree - j).flatMap((i) => {
      const upright = [rows[j][i], rows[j][i + 1], rows[j + 1][i]];
      return i + j + 1 < degree ? [upright, [rows[j][i + 1], rows[j + 1][i + 1], rows[j + 1][i]]] : [upright];
    }),
  );
}

/** The corners come first; then the bottom, right, top and left sides, each along its axis; then the inside, by rows. */
function lagrangeQuad(nodes: number, across = Math.sqrt(nodes) - 1, up = across): Faces | undefined {
  const fits = [across, up].every((degree) => Number.isInteger(degree) && degree >= 1);
  if (!fits || (across + 1) * (up + 1) !== nodes) return undefined;
  const [wide, high] = [across - 1, up - 1];
  const at = (i: number, j: number): number => {
    const [onSide, onEnd] = [i % across === 0, j % up === 0];
    if (onSide && onEnd) return j === 0 ? Math.sign(i) : 3 - Math.sign(i);
    if (onEnd) return 3 + i + (j === 0 ? 0 : wide + high);
    if (onSide) return 3 + j + (i === 0 ? 2 * wide + high : wide);
    return 3 + 2 * (wide + high) + i + wide * (j - 1);
  };
  return range(up).flatMap((j) => range(across).map((i) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]));
}

const fixed = (count: number, faces?: Faces) => (nodes: number) => (nodes === count ? faces : undefined);

/** By VTK's number for a type: the faces of a cell with so many nodes and such degrees, if there is such a cell. */
export const SHAPES: Record<number, (nodes: number, across?: number, up?: number) => Faces | undefined> = {
  8: fixed(4, [[0, 1, 3, 2]]),
  22: fixed(6, QUADRATIC_TRIANGLE),
  23: fixed(8, QUADRATIC_QUAD),
  28: fixed(9, lagrangeQuad(9)),
  30: fixed(6, QUADRATIC_LINEAR_QUAD),
  34: fixed(7, BIQUADRATIC_TRIANGLE),
  36: quadraticPolygon,
  69: lagrangeTriangle,
  70: lagrangeQuad,
  // Only the corners of a Bézier cell lie on it.
  76: fixed(3, [[0, 1, 2]]),
  77: fixed(4, [[0, 1, 2, 3]]),
};
