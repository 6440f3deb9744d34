/** Puts labels beside their points so that none covers another, or a point. All is in pixels. */

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a label may go from its point, best first: the corners, then the sides. */
const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** A label that touches its point only at a corner can come nearer. */
function beside({ x, y, width, height }: Box, [across, down]: number[], radius: number): Box {
  const gap = across && down ? 0.6 * radius : radius + 1;
  return {
    x: x + across * gap + ((across - 1) * width) / 2,
    y: y + down * gap + ((down - 1) * height) / 2,
    width,
    height,
  };
}

/** Each of `wanted` has a point and the size of its label. Earlier ones choose first, and one with no room gets nothing. */
export function layOut(
  wanted: readonly Box[],
  radius: number,
  frame: Pick<Box, 'width' | 'height'>,
  covered: readonly Box[],
): (Box | undefined)[] {
  const dots = wanted.map(({ x, y }) => ({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }));
  const taken = [...covered];
  const isInFrame = ({ x, y, width, height }: Box): boolean =>
    x >= 0 && y >= 0 && x + width <= frame.width && y + height <= frame.height;
  return wanted.map((label, i) => {
    const free = SIDES.map((side) => beside(label, side, radius)).filter(
      (box) => isInFrame(box) && !taken.some((other) => overlap(box, other)),
    );
    const clear = free.find((box) => !dots.some((dot, k) => k !== i && overlap(box, dot)));
    const box = clear ?? (i === 0 ? free[0] : undefined);
    if (box) taken.push(box);
    return box;
  });
}
