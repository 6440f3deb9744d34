import type { Mesh } from '../../mesh/types.js';
import { Growable, viewOf } from '../core/bytes.js';
import { atByte, refuse } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { decodeNarrow } from '../core/text.js';
import { Draft, unitColors } from './draft.js';
import { type Source, spaceIn } from './source.js';

/** What the letters of [ST][C][N][4][n]OFF say that each vertex has. */
interface Layout {
  uvs: boolean;
  colors: boolean;
  normals: boolean;
  homogeneous: boolean;
  statesDimension: boolean;
}

/** The keyword is optional, and the counts may follow it without a space. */
function readLayout(scanner: Scanner): Layout {
  scanner.more();
  const start = scanner.at;
  const [keyword = '', uvs, colors, normals, four, n] = /^(ST)?(C)?(N)?(4)?(n)?OFF/i.exec(scanner.word()) ?? [];
  scanner.at = start + keyword.length;
  const statesDimension = !!n || (normals === 'n' && keyword.endsWith('OFF'));
  return {
    uvs: !!uvs,
    colors: !!colors,
    normals: !!normals && (!!n || !statesDimension),
    homogeneous: !!four,
    statesDimension,
  };
}

/** A binary face should end with a count of colour channels. Where it does not, the corners alone fill the file. */
function endsWithBareFaces(view: DataView, at: number, faces: number, little: boolean): boolean {
  for (; faces > 0 && at + 4 <= view.byteLength; faces--) at += 4 + 4 * view.getUint32(at, little);
  return faces === 0 && at <= view.byteLength && view.byteLength - at < 4;
}

/** Geomview's OFF, as text or binary. */
export function read(source: Source): Mesh {
  const { bytes, name } = source;
  const scanner = new Scanner(bytes, name, true);
  const layout = readLayout(scanner);
  const binary = scanner.accept('binary');
  if (binary) scanner.skipLine();
  const place = (offset: number): string => (binary ? atByte(name, offset) : scanner.place(offset));
  const view = viewOf(bytes);
  // Some programs write little-endian, which shows in the count of vertices being too large otherwise.
  const little =
    binary &&
    scanner.at + 4 <= bytes.length &&
    view.getUint32(scanner.at) > view.getUint32(scanner.at, true) &&
    12 * view.getUint32(scanner.at) > bytes.length;
  const advance = (): number => {
    scanner.at += 4;
    return scanner.at > bytes.length ? refuse(place(bytes.length), 'the file is cut short') : scanner.at - 4;
  };
  const whole = (): number =>
    binary ? view.getUint32(advance(), little) : scanner.count('a count or a vertex number');
  const real = (): number =>
    binary ? view.getFloat32(advance(), little) : scanner.numberOnLine('the vertex is whole');
  const dimension = layout.statesDimension ? whole() : 3;
  if (dimension !== 2 && dimension !== 3) scanner.refuse(`the vertices have ${dimension} dimensions, not 2 or 3`);
  const [vertices, faces] = [whole(), whole()];
  if (binary || scanner.moreOnLine()) whole();
  scanner.checkRoom(vertices + faces, 2, 'vertices and faces');
  const draft = new Draft(source, place);
  const [normals, colors, uvs] = [0, 1, 2].map(() => new Growable(Float64Array));
  const beginRow = (): void => {
    if (!binary && !scanner.more()) scanner.refuse('the file is cut short: it has fewer rows than its header states');
    draft.at = scanner.at;
  };
  for (let vertex = 0; vertex < vertices; vertex++) {
    beginRow();
    const [x, y, z, w] = [real(), real(), dimension === 3 ? real() : 0, layout.homogeneous ? real() : 1];
    draft.vertex(x / w, y / w, z / w);
    const rest: number[] = [];
    const width = 3 * +layout.normals + 4 * +layout.colors + 2 * +layout.uvs;
    while (binary ? rest.length < width : scanner.moreOnLine()) rest.push(real());
    if (layout.normals) for (const value of rest.splice(0, 3)) normals.push(value);
    if (layout.uvs) for (const value of rest.splice(-2)) uvs.push(value);
    if (layout.colors) for (const value of rest.slice(0, 3)) colors.push(value);
  }
  const hasFaceColors = binary && !endsWithBareFaces(view, scanner.at, faces, little);
  for (let face = 0; face < faces; face++) {
    beginRow();
    for (let left = whole(); left > 0; left--) draft.corner(whole());
    draft.endFace();
    if (hasFaceColors) for (let left = whole(); left > 0; left--) advance();
    if (!binary) scanner.skipLine();
  }
  const complete = (list: Growable<Float64Array>, width: number): Float64Array | undefined =>
    list.length === width * vertices ? list.finish() : undefined;
  const rgb = complete(colors, 3);
  const space = spaceIn(decodeNarrow(bytes.subarray(0, 512)));
  return draft.finish({ normals: complete(normals, 3), colors: rgb && unitColors(rgb), uvs: complete(uvs, 2), space });
}
