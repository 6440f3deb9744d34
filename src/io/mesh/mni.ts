/** The polygon objects of the Montreal Neurological Institute's tools, such as CIVET, whose files also end in .obj. */
import type { Mesh } from '../../mesh/types.js';
import { countedVertices } from '../../mesh/wording.js';
import { FLOAT32, INT32, type NumberType, readNumbers, UINT8 } from '../core/binary.js';
import { Growable, viewOf } from '../core/bytes.js';
import { atByte, refuse } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { Draft } from './draft.js';
import type { Source } from './source.js';
import { addCells, POLYGON } from './vtk-parts.js';

/** How an object is coloured: all in one, by face, or by vertex. */
const BY_VERTEX = 2;

class MniReader {
  private readonly scanner: Scanner;
  private readonly draft: Draft;
  private readonly normals = new Growable(Float64Array);
  private readonly colors = new Growable(Float64Array);
  private readonly binary: boolean;
  /** Binary files have the byte order of the machine that wrote them, which shows in the count of vertices. */
  private readonly little: boolean;

  constructor(private readonly source: Source) {
    const { bytes, name } = source;
    this.scanner = new Scanner(bytes, name);
    this.draft = new Draft(source, (offset) => this.place(offset));
    this.binary = bytes[0] === 112;
    this.little = this.binary && viewOf(bytes).getUint32(21, true) * 24 <= bytes.length;
  }

  private place(offset = this.scanner.at): string {
    return this.binary ? atByte(this.scanner.name, offset) : this.scanner.place(offset);
  }

  read(): Mesh {
    const { scanner, draft, normals, colors } = this;
    while (scanner.more() && scanner.bytes[scanner.at] === (this.binary ? 112 : 80)) {
      scanner.at++;
      this.readObject();
    }
    if (scanner.more()) {
      if (!/[FLMQTVX]/i.test(String.fromCharCode(scanner.bytes[scanner.at]))) {
        refuse(this.place(), 'the file holds more than its counts state');
      }
      this.source.onWarning?.(`${this.place()}: left out the rest of the file, from an object that is not polygons`);
    }
    const hasColors = colors.length === 3 * draft.vertexCount;
    return draft.finish({ normals: normals.finish(), colors: hasColors ? colors.finish() : undefined, space: 'RAS' });
  }

  private numbers(type: NumberType, count: number): Float64Array {
    const { scanner } = this;
    this.draft.at = scanner.at;
    if (!this.binary) return scanner.numbers(count);
    const numbers = readNumbers(scanner.bytes.subarray(scanner.at), type, count, this.little, this.place());
    scanner.at += count * type.size;
    return numbers;
  }

  private count(what: string, value = this.numbers(INT32, 1)[0]): number {
    return value >>> 0 === value ? value : refuse(this.place(), `${what} cannot be ${value}`);
  }

  /** Five numbers of shininess, then vertices, normals, colours, where each face ends, and the faces' vertices. */
  private readObject(): void {
    const { draft } = this;
    const first = draft.vertexCount;
    this.numbers(FLOAT32, 5);
    const [stated] = this.numbers(INT32, 1);
    if (stated < 0) refuse(this.place(), 'this MNI object is compressed: it stores no faces; save it in full');
    const vertices = this.count('the number of vertices', stated);
    draft.vertices(this.numbers(FLOAT32, 3 * vertices));
    for (const value of this.numbers(FLOAT32, 3 * vertices)) this.normals.push(value);
    const faces = this.count('the number of faces');
    this.readColors(vertices, faces);
    const ends = this.numbers(INT32, faces);
    const points = this.numbers(INT32, this.count('the end of the last face', ends.at(-1) ?? 0));
    const stray = points.find((point) => point >= vertices);
    if (stray !== undefined)
      refuse(this.place(draft.at), `face uses vertex ${stray}, but the file has ${countedVertices(vertices)}`);
    // Naming a line means counting lines, which must not be done for each of many objects.
    addCells(draft, { ends, points }, POLYGON, this.scanner.name, first);
  }

  /** Text has red, green, blue and opacity from 0 to 1. Binary packs them into a word, with red in its top byte. */
  private readColors(vertices: number, faces: number): void {
    const kind = this.count('the kind of colouring');
    const count = [1, faces, vertices][kind] ?? refuse(this.place(), `the kind of colouring cannot be ${kind}`);
    const channels = this.numbers(UINT8, 4 * count);
    for (let at = 0; kind === BY_VERTEX && at < channels.length; at += 4) {
      for (let k = 0; k < 3; k++) this.colors.push(channels[at + (this.little ? 3 - k : k)] / (this.binary ? 255 : 1));
    }
  }
}

/** MNI polygons, as text or binary. Several objects are numbered one after another. */
export function read(source: Source): Mesh {
  return new MniReader(source).read();
}
