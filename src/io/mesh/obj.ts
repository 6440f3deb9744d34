import type { Mesh } from '../../mesh/types.js';
import { Growable, hasMark } from '../core/bytes.js';
import { quote } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { Draft, unitColors } from './draft.js';
import { type Source, spaceIn } from './source.js';

/** The comment that follows a vertex on the side of a cut. */
export const CUT_SIDE_COMMENT = '# cut_side ';

const SLASH = 47;

/** The `vt` or `vn` lines, and which of them each vertex first appears with. */
class CornerData {
  readonly numbers = new Growable(Float64Array);
  /** Counted from 1, so that 0 is none. */
  private readonly itemOf = new Growable(Uint32Array);
  differsByCorner = false;

  constructor(private readonly width: number) {}

  use(vertex: number, written: number): void {
    const { itemOf, numbers, width } = this;
    const item = written < 0 ? numbers.length / width + written + 1 : written;
    if (item <= 0) return;
    while (itemOf.length <= vertex) itemOf.push(0);
    itemOf.array[vertex] ||= item;
    const first = itemOf.array[vertex];
    for (let k = 1; first !== item && k <= width; k++) {
      this.differsByCorner ||= numbers.array[width * first - k] !== numbers.array[width * item - k];
    }
  }

  perVertex(count: number): Float64Array | undefined {
    const { itemOf, numbers, width } = this;
    if (itemOf.length === 0 || numbers.length === 0) return undefined;
    return new Float64Array(width * count).map((_, k) => {
      const item = itemOf.array[Math.floor(k / width)];
      return item > 0 && width * item <= numbers.length ? numbers.array[width * (item - 1) + (k % width)] : 0;
    });
  }
}

class ObjReader {
  private readonly scanner: Scanner;
  private readonly draft: Draft;
  private readonly uvs = new CornerData(2);
  private readonly normals = new CornerData(3);
  private readonly colors = new Growable(Float64Array);
  private readonly cutSides = new Growable(Uint32Array);
  private readonly extra = new Float64Array(3);
  private space: Mesh['space'];

  constructor(private readonly source: Source) {
    this.scanner = new Scanner(source.bytes, source.name, true);
    this.draft = new Draft(source, (offset) => this.scanner.place(offset), 1);
  }

  read(): Mesh {
    const { scanner, draft, colors, cutSides, normals } = this;
    while (scanner.at < scanner.bytes.length) {
      if (scanner.moreOnLine()) this.readStatement();
      else if (hasMark(scanner.bytes, CUT_SIDE_COMMENT, scanner.at)) this.readCutSide();
      else if (draft.vertexCount === 0) {
        const comment = scanner.line();
        this.space ??= spaceIn(comment);
      } else scanner.skipLine();
    }
    const count = draft.vertexCount;
    while (cutSides.length > 0 && cutSides.length < count) cutSides.push(0);
    return draft.finish({
      colors: colors.length === 3 * count ? unitColors(colors.finish()) : undefined,
      uvs: this.uvs.perVertex(count),
      normals: normals.differsByCorner ? undefined : normals.perVertex(count),
      cutSides: cutSides.length > 0 ? cutSides.finish() : undefined,
      space: this.space,
    });
  }

  private readStatement(): void {
    const { scanner } = this;
    this.draft.at = scanner.at;
    if (scanner.accept('v')) this.readVertex();
    else if (scanner.accept('f') || scanner.accept('fo')) this.readFace();
    else if (scanner.accept('vt')) this.readNumbers(this.uvs.numbers, 2);
    else if (scanner.accept('vn')) this.readNumbers(this.normals.numbers, 3);
    else this.checkOther(scanner.word());
    scanner.skipLine();
  }

  /** A vertex or face that is passed over would shift the numbers or leave a hole. */
  private checkOther(word: string): void {
    if (/^[vf][-+.,;\d]|^\uFEFF[vf]$/i.test(word))
      this.scanner.refuse(`cannot read ${quote(word)}; words are set apart by spaces`);
    if (word === 'surf') this.source.onWarning?.(`${this.source.name}: left out a free-form surface`);
  }

  private readNumbers(into: Growable<Float64Array>, count: number): void {
    for (let k = 0; k < count; k++) into.push(this.scanner.moreOnLine() ? this.scanner.number() : 0);
  }

  private readVertex(): void {
    const { scanner, extra } = this;
    this.draft.vertex(scanner.numberOnLine('x'), scanner.numberOnLine('y'), scanner.numberOnLine('z'));
    let count = 0;
    while (count < 3 && scanner.moreOnLine()) extra[count++] = scanner.number();
    if (count === 3) for (const channel of extra) this.colors.push(channel);
  }

  private readCutSide(): void {
    const side = Number(this.scanner.line().slice(CUT_SIDE_COMMENT.length));
    while (this.cutSides.length < this.draft.vertexCount) this.cutSides.push(0);
    this.cutSides.array[this.cutSides.length - 1] = side;
  }

  /** A whole number, or 0 where there is none. */
  private readIndex(): number {
    const { scanner } = this;
    const { bytes } = scanner;
    const sign = bytes[scanner.at] === 45 ? -1 : 1;
    let at = scanner.at + (sign < 0 || bytes[scanner.at] === 43 ? 1 : 0);
    let index = 0;
    for (; bytes[at] >= 48 && bytes[at] <= 57; at++) index = 10 * index + bytes[at] - 48;
    scanner.at = at;
    return sign * index;
  }

  private readCornerData(data: CornerData, vertex: number): void {
    if (this.scanner.bytes[this.scanner.at] !== SLASH) return;
    this.scanner.at++;
    const item = this.readIndex();
    if (vertex < this.draft.vertexCount) data.use(vertex, item);
  }

  private readFace(): void {
    const { scanner, draft } = this;
    let count = 0;
    for (; scanner.moreOnLine(); count++) {
      const start = scanner.at;
      const index = this.readIndex();
      const vertex = index < 0 ? draft.vertexCount + index : index - 1;
      if (vertex < 0 || scanner.bytes[scanner.at] === 45) {
        scanner.at = start;
        scanner.refuse(`face uses vertex ${quote(scanner.word())}, but vertices run from 1 to ${draft.vertexCount}`);
      }
      draft.corner(vertex);
      this.readCornerData(this.uvs, vertex);
      this.readCornerData(this.normals, vertex);
    }
    if (count < 3 && !scanner.bytes.subarray(scanner.at).some((byte) => byte > 32)) {
      scanner.refuse(`the last face has ${count} corners; is the file cut short?`);
    }
    draft.endFace();
  }
}

/** Wavefront OBJ. The vertices are the `v` lines, whatever the faces say of normals and texture coordinates. */
export function read(source: Source): Mesh {
  return new ObjReader(source).read();
}
