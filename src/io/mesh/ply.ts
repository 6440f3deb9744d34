import type { Mesh } from '../../mesh/types.js';
import { INT32, type NumberType, UINT32 } from '../core/binary.js';
import { viewOf } from '../core/bytes.js';
import { atByte, quote, refuse } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { Draft, unitColors } from './draft.js';
import { type PlyElement, type PlyHeader, type PlyProperty, readPlyHeader } from './ply-header.js';
import { FaceTextures } from './ply-textures.js';
import { namedValues, type Source, unescapeName } from './source.js';

/** A count of one byte and three numbers of four. */
const TRIANGLE_BYTES = 13;

type Column = PlyProperty & { numbers: Float64Array };

/** Takes the first of these sets of names that is whole out of `columns`, interleaved. */
function take(columns: Column[], ...choices: string[]): Column | undefined {
  for (const choice of choices) {
    const found = choice.split(' ').map((name) => columns.find((column) => column.name.toLowerCase() === name));
    if (!found.every((column) => column !== undefined)) continue;
    const numbers = new Float64Array(found.length * found[0].numbers.length);
    for (const [axis, column] of found.entries()) {
      const own = column.numbers;
      for (let k = 0, at = axis; k < own.length; k++, at += found.length) numbers[at] = own[k];
      columns.splice(columns.indexOf(column), 1);
    }
    return { ...found[0], numbers };
  }
  return undefined;
}

function attributesOf(columns: Column[]): Partial<Mesh> {
  const colors = take(columns, 'red green blue', 'diffuse_red diffuse_green diffuse_blue', 'r g b');
  if (colors) take(columns, 'alpha');
  const sides = take(columns, 'cut_side');
  return {
    normals: take(columns, 'nx ny nz', 'normal_x normal_y normal_z')?.numbers,
    colors: colors && unitColors(colors.numbers, colors.type.full),
    uvs: take(columns, 's t', 'u v', 'texture_u texture_v', 'texture_s texture_t')?.numbers,
    cutSides: sides && Uint32Array.from(sides.numbers),
    values: namedValues(columns.map(({ name, numbers }) => [unescapeName(name), numbers])),
  };
}

class PlyReader {
  private readonly scanner: Scanner;
  private readonly header: PlyHeader;
  private readonly draft: Draft;
  private readonly textures = new FaceTextures();
  private readonly view: DataView;
  private readonly isText: boolean;
  private readonly little: boolean;

  constructor(private readonly source: Source) {
    this.scanner = new Scanner(source.bytes, source.name);
    this.header = readPlyHeader(this.scanner);
    this.view = viewOf(source.bytes);
    this.isText = this.header.format === 'ascii';
    this.little = this.header.format === 'binary_little_endian';
    this.draft = new Draft(source, (offset) => this.place(offset));
  }

  private place(offset = this.scanner.at): string {
    return this.isText ? this.scanner.place(offset) : atByte(this.scanner.name, offset);
  }

  async read(): Promise<Mesh> {
    const { scanner, draft, header } = this;
    let attributes: Partial<Mesh> | undefined;
    for (const element of header.elements) {
      const size = element.properties.reduce((sum, p) => sum + (this.isText ? 2 : (p.countType ?? p.type).size), 0);
      if (size === 0) continue;
      scanner.checkRoom(element.count, size, `of the element ${quote(element.name)}`);
      if (element.name === 'vertex' && !attributes) attributes = attributesOf(this.readVertices(element));
      else this.readOthers(element);
    }
    if (this.isText && scanner.more() && /^[-\d]/.test(scanner.word())) {
      scanner.refuse('the file holds more than its header states');
    }
    const mesh = draft.finish({ ...attributes, space: header.space, unit: header.unit });
    return { ...mesh, ...(await this.textures.finish(mesh, draft, header.textureFiles, this.source)) };
  }

  private next(type: NumberType): number {
    const { scanner } = this;
    if (this.isText) return scanner.number();
    const { at } = scanner;
    scanner.at += type.size;
    if (scanner.at > scanner.bytes.length) refuse(this.place(at), 'the file is cut short');
    return type.read(this.view, at, this.little);
  }

  private beginRow(): void {
    if (this.isText) this.scanner.more();
    this.draft.at = this.scanner.at;
  }

  /** A row may wrap, or end in numbers that the header omits (MeshLab); one that does both is out of step. */
  private endRow(): void {
    const { scanner, draft } = this;
    if (!this.isText || !scanner.moreOnLine()) return;
    if (scanner.bytes.subarray(draft.at, scanner.at).some((byte) => byte === 10 || byte === 13)) {
      scanner.refuse('the numbers on this line do not match the properties in the header', draft.at);
    }
    scanner.skipLine();
  }

  private listLength({ countType }: PlyProperty): number {
    const length = countType ? this.next(countType) : 1;
    return length >>> 0 === length ? length : refuse(this.place(), `a list cannot have ${length} items`);
  }

  private skip(property: PlyProperty): void {
    for (let left = this.listLength(property); left > 0; left--) this.next(property.type);
  }

  private readVertices({ count, properties }: PlyElement): Column[] {
    const axes = ['x', 'y', 'z'].map((axis) =>
      properties.findIndex((p) => !p.countType && p.name.toLowerCase() === axis),
    );
    if (axes.includes(-1)) refuse(this.place(), 'the vertices need the properties x, y and z');
    const arrays = properties.map((p, k) => (p.countType || axes.includes(k) ? undefined : new Float64Array(count)));
    this.draft.reserve(count, 0);
    const row = new Float64Array(properties.length);
    for (let vertex = 0; vertex < count; vertex++) {
      this.beginRow();
      for (let k = 0; k < properties.length; k++) {
        if (properties[k].countType) this.skip(properties[k]);
        else row[k] = this.next(properties[k].type);
        const array = arrays[k];
        if (array) array[vertex] = row[k];
      }
      this.endRow();
      this.draft.vertex(row[axes[0]], row[axes[1]], row[axes[2]]);
    }
    return arrays.flatMap((numbers, k) => (numbers ? [{ ...properties[k], numbers }] : []));
  }

  private readOthers({ name, count, properties }: PlyElement): void {
    const lists = name === 'face' || name === 'tristrips' ? properties.filter((p) => p.countType) : [];
    const corners = lists.find((list) => /^vertex_ind/i.test(list.name)) ?? lists[0];
    const isPlain =
      name === 'face' &&
      !this.isText &&
      properties.length === 1 &&
      corners?.countType?.size === 1 &&
      [INT32, UINT32].includes(corners.type);
    const named = (pattern: RegExp): PlyProperty | undefined =>
      properties.find((p) => name === 'face' && p !== corners && pattern.test(p.name));
    const [uvs, image] = [named(/^texcoord$/i), named(/^texnumber$/i)];
    const { draft, textures } = this;
    for (let row = isPlain ? this.readTriangles(count) : 0; row < count; row++) {
      const first = draft.cornerCount;
      this.beginRow();
      for (const property of properties) {
        if (property === uvs) this.readUvs(property);
        else if (property === image && !image.countType) textures.number = this.next(image.type);
        else if (property !== corners) this.skip(property);
        else if (name === 'face') this.readFace(property);
        else this.readStrips(property);
      }
      this.endRow();
      if (uvs || image) textures.endFace(first, draft.cornerCount);
    }
  }

  private readUvs(list: PlyProperty): void {
    for (let left = this.listLength(list); left > 0; left--) this.textures.uvs.push(this.next(list.type));
  }

  /** Reads faces for as long as they have the form that nearly all files use, and returns how many did. */
  private readTriangles(count: number): number {
    const { scanner, view, little } = this;
    const { bytes } = scanner;
    const most = Math.min(count, Math.floor((bytes.length - scanner.at) / TRIANGLE_BYTES));
    this.beginRow();
    return this.draft.triangles(most, TRIANGLE_BYTES, (corners) => {
      let { at } = scanner;
      let k = 0;
      for (; k < corners.length && bytes[at] === 3; at += TRIANGLE_BYTES, k += 3) {
        corners[k] = view.getUint32(at + 1, little);
        corners[k + 1] = view.getUint32(at + 5, little);
        corners[k + 2] = view.getUint32(at + 9, little);
        // A negative number is left for the general reader to name.
        if ((corners[k] | corners[k + 1] | corners[k + 2]) < 0) break;
      }
      scanner.at = at;
      return k / 3;
    });
  }

  private readFace(list: PlyProperty): void {
    for (let left = this.listLength(list); left > 0; left--) this.draft.corner(this.next(list.type));
    this.draft.endFace();
  }

  private readStrips(list: PlyProperty): void {
    const strip: number[] = [];
    for (let left = this.listLength(list); left > 0; left--) {
      const vertex = this.next(list.type);
      if (vertex === -1) this.draft.strip(strip.splice(0));
      else strip.push(vertex);
    }
    this.draft.strip(strip);
  }
}

/** Stanford PLY, as text or binary in either byte order. */
export function read(source: Source): Promise<Mesh> {
  return new PlyReader(source).read();
}
