import type { Mesh } from '../../mesh/types.js';
import { counted } from '../../mesh/wording.js';
import { Growable, hasMark } from '../core/bytes.js';
import { quote } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { settleUvs } from './corner-uvs.js';
import { Draft, unitColors } from './draft.js';
import { CornerData } from './obj-corners.js';
import { librariesIn, loadMaterials, type MaterialUse, NO_MATERIAL } from './obj-materials.js';
import { type Source, spaceIn, unitIn } from './source.js';

/** The comment that follows a vertex on the side of a cut. */
export const CUT_SIDE_COMMENT = '# cut_side ';

const SLASH = 47;
const MOST_LIBRARIES = 100;

class ObjReader {
  private readonly scanner: Scanner;
  private readonly draft: Draft;
  private readonly uvs = new CornerData(2);
  private readonly normals = new CornerData(3);
  private readonly colors = new Growable(Float64Array);
  private readonly cutSides = new Growable(Uint32Array);
  private readonly extra = new Float64Array(3);
  private readonly libraries = new Set<string>();
  /** Each material that is taken up, and how many corners came before it. */
  private readonly changes: { corner: number; name: string }[] = [];
  private space: Mesh['space'];
  private unit?: string;

  constructor(private readonly source: Source) {
    this.scanner = new Scanner(source.bytes, source.name, true);
    this.draft = new Draft(source, (offset) => this.scanner.place(offset), 1);
  }

  async read(): Promise<Mesh> {
    const { scanner, draft, colors, cutSides } = this;
    while (scanner.at < scanner.bytes.length) {
      if (scanner.moreOnLine()) this.readStatement();
      else if (hasMark(scanner.bytes, CUT_SIDE_COMMENT, scanner.at)) this.readCutSide();
      else if (draft.vertexCount === 0) {
        const comment = scanner.line();
        this.space ??= spaceIn(comment);
        this.unit ??= unitIn(comment);
      } else scanner.skipLine();
    }
    const count = draft.vertexCount;
    while (cutSides.length > 0 && cutSides.length < count) cutSides.push(0);
    const mesh = draft.finish({
      colors: colors.length === 3 * count ? unitColors(colors.finish()) : undefined,
      cutSides: cutSides.length > 0 ? cutSides.finish() : undefined,
      space: this.space,
      unit: this.unit,
    });
    const normals = this.normals.perVertex(mesh, draft);
    const cornerUvs = this.uvs.perCorner(mesh, draft);
    const painted = await loadMaterials(this.source, this.materialUse(mesh), cornerUvs);
    return { ...mesh, ...(normals && { normals }), ...(cornerUvs && settleUvs(mesh, cornerUvs)), ...painted };
  }

  /** Materials are numbered as faces first use them. */
  private materialUse({ triangles }: Mesh): MaterialUse {
    const { changes, draft } = this;
    const numbers = new Map<string, number>();
    const materialOfFace = new Int32Array(triangles.length / 3).fill(-1);
    let [next, material] = [0, -1];
    for (let face = 0; changes.length > 0 && face < materialOfFace.length; face++) {
      if (next < changes.length && changes[next].corner <= draft.addedCorner(3 * face)) {
        const { name } = changes[next++];
        material = name === '' || name === NO_MATERIAL ? -1 : (numbers.get(name) ?? numbers.size);
        if (material >= 0) numbers.set(name, material);
      }
      materialOfFace[face] = material;
    }
    return { libraries: [...this.libraries], names: [...numbers.keys()], materialOfFace };
  }

  private readStatement(): void {
    const { scanner } = this;
    this.draft.at = scanner.at;
    if (scanner.accept('v')) this.readVertex();
    else if (scanner.accept('f') || scanner.accept('fo')) this.readFace();
    else if (scanner.accept('vt')) this.readNumbers(this.uvs.numbers, 2);
    else if (scanner.accept('vn')) this.readNumbers(this.normals.numbers, 3);
    else if (scanner.accept('usemtl')) this.useMaterial(scanner.restOfLine());
    else if (scanner.accept('mtllib')) this.useLibraries(librariesIn(scanner.restOfLine()));
    else this.checkOther(scanner.word());
    scanner.skipLine();
  }

  private useMaterial(name: string): void {
    const { changes } = this;
    const corner = this.draft.cornerCount;
    if (changes.at(-1)?.corner === corner) changes.pop();
    if (changes.at(-1)?.name !== name) changes.push({ corner, name });
  }

  private useLibraries(paths: string[]): void {
    for (const path of paths) if (this.libraries.size < MOST_LIBRARIES) this.libraries.add(path);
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

  private readCornerData(data: CornerData): void {
    if (this.scanner.bytes[this.scanner.at] !== SLASH) return;
    this.scanner.at++;
    data.use(this.draft.cornerCount - 1, this.readIndex());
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
      this.readCornerData(this.uvs);
      this.readCornerData(this.normals);
    }
    if (count < 3 && !scanner.bytes.subarray(scanner.at).some((byte) => byte > 32)) {
      scanner.refuse(`the last face has ${counted(count, 'corner')}; is the file cut short?`);
    }
    draft.endFace();
    if (count < 3) for (const data of [this.uvs, this.normals]) data.keep(draft.cornerCount);
  }
}

/** Wavefront OBJ. The vertices are the `v` lines, whatever the faces say of normals and texture coordinates. */
export function read(source: Source): Promise<Mesh> {
  return new ObjReader(source).read();
}
