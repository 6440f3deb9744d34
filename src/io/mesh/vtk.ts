import type { Mesh } from '../../mesh/types.js';
import { numberType, readBits, readNumbers } from '../core/binary.js';
import { atByte, quote, refuse } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { Draft } from './draft.js';
import { type Source, spaceIn, unescapeName } from './source.js';
import { addCells, type Cells, POLYGON, type PointArray, pointAttributes, STRIP } from './vtk-parts.js';

/** The attributes of the form `KEYWORD name type`, and how many numbers each has for a point or cell. */
const WIDTHS = new Map(
  Object.entries({ normals: 3, vectors: 3, tensors: 9, tensors6: 6, global_ids: 1, pedigree_ids: 1, edge_flags: 1 }),
);

class VtkReader {
  private readonly scanner: Scanner;
  private readonly draft: Draft;
  private readonly arrays: PointArray[] = [];
  private binary = false;
  private space: Mesh['space'];
  /** Whom the attributes that follow belong to, and how many of those there are. */
  private owner = '';
  private count = 0;
  /** The components of the last array, whose names its METADATA may list. */
  private width = 0;
  /** A grid's cells wait for the end of the file, since their degrees may come last. */
  private grid?: Cells & { types?: Float64Array; at: number };

  constructor(source: Source) {
    this.scanner = new Scanner(source.bytes, source.name);
    this.draft = new Draft(source, (offset) => this.place(offset));
  }

  private place(offset = this.scanner.at): string {
    return this.binary ? atByte(this.scanner.name, offset) : this.scanner.place(offset);
  }

  read(): Mesh {
    const { scanner, draft } = this;
    this.readHeader();
    while (scanner.more()) {
      draft.at = scanner.at;
      this.readSection(scanner.word().toLowerCase());
    }
    this.addGrid();
    return draft.finish({ ...pointAttributes(this.arrays, draft.vertexCount), space: this.space });
  }

  private addGrid(): void {
    const { grid, draft } = this;
    if (!grid) return;
    const types = grid.types ?? refuse(this.place(), 'the file is cut short: CELLS has no CELL_TYPES');
    draft.at = grid.at;
    addCells(draft, grid, types, this.place(grid.at));
  }

  private readHeader(): void {
    const { scanner } = this;
    scanner.more();
    if (!/^#\s*vtk/i.test(scanner.line())) scanner.refuse('a VTK file must begin with "# vtk DataFile"', 0);
    let encoding = '';
    while (!scanner.accept('dataset')) {
      if (!scanner.more()) scanner.refuse('the file is cut short: it has no DATASET');
      encoding = scanner.line().toLowerCase();
      this.space ??= spaceIn(encoding);
    }
    if (encoding !== 'ascii' && encoding !== 'binary') scanner.refuse('ASCII or BINARY must come before DATASET');
    this.binary = encoding === 'binary';
    const kind = scanner.word();
    if (!/^(polydata|unstructured_grid)$/i.test(kind)) {
      scanner.refuse(`the dataset ${quote(kind)} is not a surface; extract one, and save it as POLYDATA`);
    }
  }

  private readSection(keyword: string): void {
    const { scanner, draft } = this;
    if (keyword === 'points') draft.vertices(this.readArray(scanner.count('the number of points'), 3, scanner.word()));
    else if (keyword === 'vertices' || keyword === 'lines') this.readCells();
    else if (keyword === 'polygons') addCells(draft, this.readCells(), POLYGON, this.place(draft.at));
    else if (keyword === 'triangle_strips') addCells(draft, this.readCells(), STRIP, this.place(draft.at));
    else if (keyword === 'cells') {
      this.addGrid();
      this.grid = { at: scanner.at, ...this.readCells() };
    } else if (keyword === 'cell_types') {
      const grid = this.grid ?? scanner.refuse('CELL_TYPES has no CELLS');
      grid.types = this.readArray(scanner.count('the number of cells'), 1, 'int');
    } else if (keyword === 'point_data' || keyword === 'cell_data') {
      this.owner = keyword;
      this.count = scanner.count('the number of values');
    } else if (keyword === 'metadata') this.skipMetadata();
    else if (keyword === 'field') this.readField();
    else this.readAttribute(keyword);
  }

  /** Binary data begins on the next line, and is big-endian. */
  private readArray(count: number, width: number, typeName: string): Float64Array {
    const { scanner } = this;
    const isBits = typeName.toLowerCase() === 'bit';
    const type =
      numberType(isBits ? 'uint8' : typeName) ?? refuse(this.place(), `${quote(typeName)} is not a VTK type`);
    this.width = width;
    if (!this.binary) return scanner.numbers(count * width);
    scanner.skipLine();
    const [bytes, length, place] = [scanner.bytes.subarray(scanner.at), count * width, this.place()];
    scanner.at += isBits ? Math.ceil(length / 8) : length * type.size;
    return isBits ? readBits(bytes, length, place) : readNumbers(bytes, type, length, false, place);
  }

  /** Since version 5 cells are two arrays; before that, one list with a length before each cell. */
  private readCells(): Cells {
    const { scanner } = this;
    const [count, size] = [scanner.count('the number of cells'), scanner.count('the size of the cells')];
    const start = scanner.at;
    if (scanner.accept('offsets')) {
      const ends = this.readArray(count, 1, scanner.word()).subarray(1);
      if (scanner.accept('metadata')) this.skipMetadata();
      if (!scanner.accept('connectivity')) refuse(this.place(), 'CONNECTIVITY must follow OFFSETS');
      return { ends, points: this.readArray(size, 1, scanner.word()) };
    }
    scanner.at = start;
    const list = this.readArray(size, 1, 'int');
    const misfit = (): never => refuse(this.place(start), `${count} cells do not fit their stated size of ${size}`);
    if (count > size) misfit();
    const ends = new Float64Array(count);
    let at = 0;
    for (let cell = 0; cell < count; cell++) {
      const end = at + 1 + list[at];
      if (!(Number.isInteger(end) && end > at && end <= size)) misfit();
      for (at++; at < end; at++) list[at - cell - 1] = list[at];
      ends[cell] = end - cell - 1;
    }
    return at < size ? misfit() : { ends, points: list };
  }

  /** It ends at a blank line; but a component without a name is a blank line too. */
  private skipMetadata(): void {
    const { scanner } = this;
    scanner.skipLine();
    while (scanner.more()) {
      const start = scanner.at;
      if (scanner.accept('component_names')) {
        for (let k = 0; k <= this.width && scanner.at < scanner.bytes.length; k++) scanner.skipLine();
      } else if (scanner.accept('information') || scanner.accept('name') || scanner.accept('data')) scanner.skipLine();
      else if (!/[\r\n]\s*[\r\n]$/.test(this.lineEndsBefore(start))) scanner.skipLine();
      else return;
    }
  }

  private lineEndsBefore(offset: number): string {
    const before = String.fromCharCode(...this.scanner.bytes.subarray(Math.max(0, offset - 64), offset));
    return before.replace(/\r\n/g, '\n').replace(/[ \t]/g, '');
  }

  /** Text has a string to a line. In binary, the top two bits of each string's length say how many bytes that takes. */
  private readStrings(count: number, binary: boolean): string {
    const { scanner } = this;
    const { bytes } = scanner;
    scanner.checkRoom(count, 1, 'strings');
    scanner.skipLine();
    let last = '';
    for (let k = 0; k < count; k++) {
      if (!binary) {
        last = scanner.line();
        continue;
      }
      const start = scanner.at + (8 >> (bytes[scanner.at] >> 6));
      let length = bytes[scanner.at] & 63;
      for (let at = scanner.at + 1; at < start; at++) length = 256 * length + bytes[at];
      if (!(start + length <= bytes.length)) refuse(this.place(), 'the file is cut short inside a string');
      last = String.fromCharCode(...bytes.subarray(start, start + Math.min(length, 8)));
      scanner.at = start + length;
    }
    return last;
  }

  private keep(name: string, width: number, type: string, role?: PointArray['role'], count = this.count): void {
    if (/(string|variant)$/i.test(type)) {
      this.width = width;
      // Variants are lines of text even in a binary file.
      const text = this.readStrings(count * width, this.binary && /string$/i.test(type));
      this.space ??= spaceIn(`${name}=${text}`);
      return;
    }
    const numbers = this.readArray(count, width, type);
    const isColor = role === 'colors' ? this.binary : width >= 3 && /^unsigned_char$/i.test(type);
    if (this.grid && this.owner === 'cell_data' && width === 3 && /degrees/i.test(name)) this.grid.degrees = numbers;
    if (this.owner !== 'point_data') return;
    this.arrays.push({
      name: unescapeName(name),
      width,
      numbers: isColor ? numbers.map((value) => value / 255) : numbers,
      role: isColor ? 'colors' : role,
    });
  }

  private readField(): void {
    const { scanner } = this;
    scanner.word();
    for (let left = scanner.count('the number of arrays'); left > 0; left--) {
      if (scanner.accept('metadata')) this.skipMetadata();
      if (scanner.accept('null_array')) continue;
      const name = scanner.word();
      const [width, count] = [scanner.count('the number of components'), scanner.count('the number of tuples')];
      this.keep(name, width, scanner.word(), undefined, count);
    }
  }

  private readAttribute(keyword: string): void {
    const { scanner } = this;
    const name = scanner.word();
    const colorType = this.binary ? 'unsigned_char' : 'float';
    const width = WIDTHS.get(keyword);
    if (width) this.keep(name, width, scanner.word(), keyword === 'normals' ? keyword : undefined);
    else if (keyword === 'texture_coordinates') this.keep(name, scanner.count('a dimension'), scanner.word(), 'uvs');
    else if (keyword === 'color_scalars') this.keep(name, scanner.count('the number of channels'), colorType, 'colors');
    else if (keyword === 'lookup_table') this.readArray(scanner.count('the size of the table'), 4, colorType);
    else if (keyword === 'scalars') {
      const type = scanner.word();
      const components = scanner.moreOnLine() ? scanner.count('the number of components') : 1;
      const start = scanner.at;
      if (scanner.accept('lookup_table')) scanner.word();
      else scanner.at = start;
      this.keep(name, components, type);
    } else refuse(this.place(this.draft.at), `expected a VTK keyword, but found ${quote(keyword)}`);
  }
}

/** Legacy VTK: polygonal data, or an unstructured grid of surface cells. */
export function read(source: Source): Mesh {
  return new VtkReader(source).read();
}
