/** The 3D Manufacturing Format: the core specification, and the production extension's models in several parts. */
import { mat4, vec3 } from 'gl-matrix';
import type { Mesh } from '../../mesh/types.js';
import { countedVertices } from '../../mesh/wording.js';
import { MAX_DEPTH, quote, refuse, refuseSize } from '../core/refuse.js';
import { narrowText } from '../core/text.js';
import { type XmlElement, XmlFile } from '../core/xml.js';
import { childrenOf, Part } from './3mf-part.js';
import type { Archive } from './archive.js';
import { checkPlacedCounts, Draft } from './draft.js';
import { pathBelow, type Source, unescapeName } from './source.js';

/** Each of 3MF's units: our name for it, and its length in millimetres. */
const UNITS = new Map<string, [string, number]>([
  ['micron', ['um', 0.001]],
  ['millimeter', ['mm', 1]],
  ['centimeter', ['cm', 10]],
  ['inch', ['inch', 25.4]],
  ['foot', ['ft', 304.8]],
  ['meter', ['m', 1000]],
]);

/** An object: its own mesh, the objects that it places, and what it all comes to. */
interface Shape {
  points: Float64Array;
  corners: Float64Array;
  placed: { shape: Shape; matrix: mat4 }[];
  total: { faces: number; vertices: number; nodes: number };
  depth: number;
}

function unitOf({ xml }: Part, unstated = 'millimeter'): string {
  const unit = xml.root.attributes.get('unit')?.trim().toLowerCase() ?? unstated;
  return UNITS.has(unit) ? unit : xml.refuse(xml.root, `the unit ${quote(unit)} is not one of 3MF's`);
}

/** 3MF lists where the three axes go and then the origin: a matrix by columns, without its last row. */
function matrixOf({ xml }: Part, reference: XmlElement): mat4 {
  const matrix = mat4.identity(new Float64Array(16));
  const text = reference.attributes.get('transform')?.trim();
  if (!text) return matrix;
  const numbers = text.split(/\s+/).map(Number);
  if (numbers.length !== 12 || !numbers.every(Number.isFinite)) {
    xml.refuse(reference, `a transform must be 12 numbers, not ${quote(text)}`);
  }
  for (const [k, value] of numbers.entries()) matrix[k + Math.floor(k / 3)] = value;
  return matrix;
}

function componentsOf(object: XmlElement): XmlElement[] {
  return childrenOf(childrenOf(object, 'components')[0], 'component');
}

/** The part that holds the object of an item or component, where that is another. */
function pathOf({ attributes }: XmlElement): string | undefined {
  return [...attributes].find(([name]) => name.endsWith(':path'))?.[1];
}

/** The path of the root model, which the package's relationships give. */
function rootPath(archive: Archive): string {
  const bytes = archive.read('_rels/.rels');
  const links = bytes ? new XmlFile(narrowText(bytes), archive.nameOf('_rels/.rels')).root.children : [];
  const link = links.find(({ attributes }) => attributes.get('Type')?.endsWith('/3dmodel'));
  return link?.attributes.get('Target') ?? '3D/3dmodel.model';
}

/** Finds the shapes that the build places, reading each part and each object once. */
class Build {
  readonly root: Part;
  /** Objects that are not the model itself: supports, and a slicer's modifiers. */
  leftOut = 0;
  private readonly parts = new Map<string, Part>();
  /** No shape yet while its components are being read. */
  private readonly shapes = new Map<XmlElement, Shape | undefined>();

  constructor(private readonly archive: Archive) {
    this.root = this.part(rootPath(archive));
  }

  private part(written: string): Part {
    const { archive, parts } = this;
    const path = pathBelow(written.replace(/^\//, '')) ?? '';
    const known = parts.get(path.toLowerCase());
    if (known) return known;
    const bytes = archive.read(path) ?? archive.read(unescapeName(path));
    const part = new Part(
      bytes ?? refuse(archive.zip.name, `the part ${quote(written)} is missing`),
      archive.nameOf(path),
    );
    parts.set(path.toLowerCase(), part);
    return part;
  }

  /** The shape of a mesh, if any, and of the objects that `references` in `part` name. */
  assemble(part: Part, mesh: XmlElement | undefined, references: XmlElement[], above: number): Shape {
    const [points, corners] = [part.numbers(mesh, 'vertices'), part.numbers(mesh, 'triangles')];
    const stray = corners.find((corner) => corner >>> 0 !== corner || 3 * corner >= points.length);
    if (mesh && stray !== undefined) {
      part.xml.refuse(mesh, `face uses vertex ${stray}, but its object has ${countedVertices(points.length / 3)}`);
    }
    const total = { faces: corners.length / 3, vertices: points.length / 3, nodes: 1 };
    const placed = references.flatMap((reference) => this.follow(part, reference, above) ?? []);
    let depth = 0;
    for (const { shape } of placed) {
      for (const what of ['faces', 'vertices', 'nodes'] as const) total[what] += shape.total[what];
      depth = Math.max(depth, shape.depth + 1);
    }
    this.checkDepth(depth);
    checkPlacedCounts(this.archive.zip.name, total);
    return { points, corners, placed, total, depth };
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) refuseSize(this.archive.zip.name, `components nest deeper than the limit of ${MAX_DEPTH}`);
  }

  private follow(from: Part, reference: XmlElement, above: number): Shape['placed'][number] | undefined {
    this.checkDepth(above);
    const path = pathOf(reference);
    const part = path ? this.part(path) : from;
    const id = from.xml.count(reference, 'objectid');
    const object = part.objects.get(`${id}`) ?? from.xml.refuse(reference, `there is no object ${id}`);
    if (/^(other|(solid)?support)$/.test(object.attributes.get('type') ?? '')) {
      this.leftOut++;
      return undefined;
    }
    if (!this.shapes.has(object)) {
      this.shapes.set(object, undefined);
      this.shapes.set(object, this.assemble(part, childrenOf(object, 'mesh')[0], componentsOf(object), above + 1));
    }
    const shape = this.shapes.get(object) ?? from.xml.refuse(reference, `object ${id} is a component of itself`);
    const scale = this.millimetresOf(part) / this.millimetresOf(from);
    const matrix = matrixOf(from, reference);
    return { shape, matrix: mat4.scale(matrix, matrix, [scale, scale, scale]) };
  }

  private millimetresOf(part: Part): number {
    return UNITS.get(unitOf(part, unitOf(this.root)))?.[1] ?? 1;
  }
}

function addShape(draft: Draft, { points, corners, placed }: Shape, world: mat4): void {
  const first = draft.vertexCount;
  const point = new Float64Array(3);
  for (let at = 0; at < points.length; at += 3) {
    vec3.transformMat4(point, vec3.set(point, points[at], points[at + 1], points[at + 2]), world);
    draft.vertex(point[0], point[1], point[2]);
  }
  const [b, c] = mat4.determinant(world) < 0 ? [2, 1] : [1, 2];
  for (let at = 0; at < corners.length; at += 3) {
    draft.triangle(first + corners[at], first + corners[at + b], first + corners[at + c]);
  }
  for (const { shape, matrix } of placed) addShape(draft, shape, mat4.multiply(new Float64Array(16), world, matrix));
}

/** The items of the build, where their transforms put them and in the file's unit, numbered depth first. */
export function read(archive: Archive, source: Source): Mesh {
  const build = new Build(archive);
  const { root } = build;
  const items = childrenOf(childrenOf(root.xml.root, 'build')[0], 'item');
  if (items.length === 0) refuse(source.name, 'the 3MF places no object: its build is empty');
  const whole = build.assemble(root, undefined, items, 0);
  if (build.leftOut > 0) {
    source.onWarning?.(`${source.name}: left out ${build.leftOut} objects that are supports or a slicer's modifiers`);
  }
  const draft = new Draft(source, () => source.name);
  draft.reserve(whole.total.vertices, whole.total.faces);
  addShape(draft, whole, mat4.identity(new Float64Array(16)));
  return draft.finish({ unit: UNITS.get(unitOf(root))?.[0] });
}
