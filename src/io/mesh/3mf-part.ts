import { Growable, hasMark } from '../core/bytes.js';
import { quote } from '../core/refuse.js';
import { Scanner } from '../core/scanner.js';
import { narrowText } from '../core/text.js';
import { type XmlElement, XmlFile } from '../core/xml.js';
import { checkTriangleCount } from './draft.js';

/** Extensions that leave the meshes as they are. A part that requires any other has a shape that we would miss. */
const UNDERSTOOD = /\/(core|production|material|trianglesets)\//;

/** The elements whose children tell what there is and where. Of all others, only the element itself is kept. */
const STRUCTURE = new Set(['', 'model', 'resources', 'object', 'mesh', 'components', 'build']);

/** The lists in a mesh, and the attributes of their items. */
const ITEMS = new Map([
  ['vertices', ['x', 'y', 'z']],
  ['triangles', ['v1', 'v2', 'v3']],
]);

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The children with a name, under any prefix. */
export function childrenOf(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => localName(child.name) === name) ?? [];
}

/** One model file of a 3MF package. Vertices and triangles go straight into arrays, since there may be millions. */
export class Part {
  readonly xml: XmlFile;
  readonly objects = new Map<string, XmlElement>();
  private readonly lists = new Map<XmlElement, Growable<Float64Array>>();
  private readonly scanner: Scanner;
  private readonly row = new Float64Array(3);

  constructor(content: Uint8Array, name: string) {
    this.scanner = new Scanner(narrowText(content), name);
    this.xml = new XmlFile(this.scanner.bytes, name, (open, start, end) => this.take(open, start, end));
    const { root } = this.xml;
    if (localName(root.name) !== 'model') this.xml.refuse(root, 'this is not a 3MF model');
    for (const prefix of root.attributes.get('requiredextensions')?.match(/\S+/g) ?? []) {
      const extension = root.attributes.get(`xmlns:${prefix}`) ?? prefix;
      if (UNDERSTOOD.test(extension)) continue;
      const named = quote(extension.replace(/^.*3dmanufacturing\//, ''));
      this.xml.refuse(root, `it needs the 3MF extension ${named}, which is not supported; export it as a plain mesh`);
    }
    for (const object of childrenOf(childrenOf(root, 'resources')[0], 'object')) {
      const id = `${this.xml.count(object, 'id')}`;
      if (this.objects.has(id)) this.xml.refuse(object, `two objects have the id ${id}`);
      this.objects.set(id, object);
    }
  }

  /** Three numbers for each of the vertices or triangles of a mesh. */
  numbers(mesh: XmlElement | undefined, list: 'vertices' | 'triangles'): Float64Array {
    const found = this.lists.get(childrenOf(mesh, list)[0]);
    return found ? found.array.subarray(0, found.length) : new Float64Array(0);
  }

  private take(open: readonly XmlElement[], start: number, end: number): boolean {
    const parent = open[open.length - 1];
    const name = localName(parent.name);
    const attributes = ITEMS.get(name);
    if (!attributes || localName(open[open.length - 2].name) !== 'mesh') return !STRUCTURE.has(name);
    const list = this.lists.get(parent) ?? new Growable(Float64Array);
    if (list.length === 0) this.lists.set(parent, list);
    this.readRow(attributes, start, end);
    for (let k = 0; k < 3; k++) list.push(this.row[k]);
    if (name === 'triangles') checkTriangleCount(this.scanner.name, list.length / 3);
    return true;
  }

  private numberUpTo(end: number): number {
    const { scanner } = this;
    const value = scanner.number(end);
    scanner.more();
    return scanner.at === end ? value : Number.NaN;
  }

  /** Reads three attributes, in any order, of the tag from `start` to `end`. */
  private readRow(attributes: string[], start: number, end: number): void {
    const { scanner, row } = this;
    const { bytes } = scanner;
    row.fill(Number.NaN);
    for (let at = start, word = start; at < end; at++) {
      const byte = bytes[at];
      if (byte > 32 && byte !== 61 && bytes[at - 1] <= 32 && byte !== 34 && byte !== 39) word = at;
      if (byte !== 34 && byte !== 39) continue;
      scanner.at = at + 1;
      at = bytes.indexOf(byte, at + 1);
      for (let k = 0; k < 3; k++) if (isWord(bytes, word, attributes[k])) row[k] = this.numberUpTo(at);
    }
    for (let k = 0; k < 3; k++) {
      if (!Number.isFinite(row[k])) scanner.refuse(`the attribute ${attributes[k]} must be a finite number`, start);
    }
  }
}

function isWord(bytes: Uint8Array, at: number, name: string): boolean {
  const following = bytes[at + name.length];
  return hasMark(bytes, name, at) && (following === 61 || following <= 32);
}
