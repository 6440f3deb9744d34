import type { Mesh } from '../../mesh/types.js';
import { joinBytes } from '../core/bytes.js';
import { CUT_SIDE_COMMENT } from './obj.js';

function* linesOf({ positions, triangles, normals, colors, uvs, cutSides, space }: Mesh): Generator<string> {
  const triple = (numbers: ArrayLike<number>, k: number): string =>
    `${numbers[3 * k]} ${numbers[3 * k + 1]} ${numbers[3 * k + 2]}`;
  const vertices = positions.length / 3;
  if (space) yield `# SPACE=${space}`;
  for (let vertex = 0; vertex < vertices; vertex++) {
    yield `v ${triple(positions, vertex)}${colors ? ` ${triple(colors, vertex)}` : ''}`;
    if (cutSides?.[vertex]) yield `${CUT_SIDE_COMMENT}${cutSides[vertex]}`;
  }
  for (let vertex = 0; uvs && vertex < vertices; vertex++) yield `vt ${uvs[2 * vertex]} ${uvs[2 * vertex + 1]}`;
  for (let vertex = 0; normals && vertex < vertices; vertex++) yield `vn ${triple(normals, vertex)}`;
  const corner = (k: number): string => {
    const number = triangles[k] + 1;
    if (normals) return `${number}/${uvs ? number : ''}/${number}`;
    return uvs ? `${number}/${number}` : `${number}`;
  };
  for (let k = 0; k < triangles.length; k += 3) yield `f ${corner(k)} ${corner(k + 1)} ${corner(k + 2)}`;
}

/** OBJ with every digit, encoded bit by bit, since the whole may be longer than a string can be. */
export function writeObj(mesh: Mesh): Uint8Array {
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  let text = '';
  for (const line of linesOf(mesh)) {
    text += `${line}\n`;
    if (text.length < 65536) continue;
    parts.push(encoder.encode(text));
    text = '';
  }
  return joinBytes([...parts, encoder.encode(text)]);
}
