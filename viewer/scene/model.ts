import {
  BufferAttribute,
  BufferGeometry,
  Color,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  type MeshPhongMaterial,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from 'three';
import { type Drawing, type Overlay, PLAIN, type Shape } from '../worker/protocol.js';
import { INK_COLOR, MASKED_COLOR, regionColor } from './palette.js';
import { Picker } from './picker.js';
import { type OverlayUniforms, overlayUniforms, surfaceMaterial } from './surface-material.js';

export interface Look {
  flat: boolean;
  wireframe: boolean;
  /** Lines along sharp edges and rims. */
  edges: boolean;
  /** Vertex colours and textures. */
  colors: boolean;
  hiddenPieces: readonly number[];
}

/** How much of its piece's colour tints a face that has colours of its own. */
const TINT = 0.45;

function geometryOf({ positions, normals }: Shape, index: Uint32Array): BufferGeometry {
  return new BufferGeometry()
    .setIndex(new BufferAttribute(index, 1))
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3));
}

/** With a material for each piece, so that a hidden piece takes its lines with it. */
function creaseLines({ creases, pieces }: Drawing, surface: BufferGeometry) {
  const geometry = new BufferGeometry()
    .setAttribute('position', surface.attributes.position)
    .setIndex(new BufferAttribute(creases, 1));
  let end = 0;
  const materials = pieces.map(({ vertexEnd }, piece) => {
    const start = end;
    while (end < creases.length && creases[end] < vertexEnd) end += 2;
    geometry.addGroup(start, end - start, piece);
    return new LineBasicMaterial({ color: INK_COLOR });
  });
  return new LineSegments(geometry, materials);
}

/** The mesh in the scene. */
export class Model extends Group {
  readonly picker: Picker;
  private readonly geometry: BufferGeometry;
  private readonly creases: ReturnType<typeof creaseLines>;
  private readonly masked?: Mesh<BufferGeometry, MeshPhongMaterial>;
  private readonly textures: Texture[];
  /** One material for each of the drawing's groups. */
  private readonly skins: { piece: number; image: number; material: MeshPhongMaterial; wires: MeshBasicMaterial }[] =
    [];

  constructor(
    readonly drawing: Drawing,
    uniforms: OverlayUniforms,
  ) {
    super();
    const { skins } = this;
    const { positions, colors, uvs, masked } = drawing;
    const geometry = geometryOf(drawing, drawing.drawnTriangles);
    this.geometry = geometry;
    geometry.setAttribute('level', new BufferAttribute(new Float32Array((2 * positions.length) / 3), 2));
    geometry.setAttribute('cell', new BufferAttribute(new Uint8Array(positions.length), 3, true));
    if (colors) geometry.setAttribute('color', new BufferAttribute(colors, 3));
    if (uvs) geometry.setAttribute('uv', new BufferAttribute(uvs, 2));
    this.picker = new Picker(drawing);
    this.creases = creaseLines(drawing, geometry);
    if (masked) {
      this.masked = new Mesh(geometryOf(masked, masked.triangles), surfaceMaterial(overlayUniforms()));
      this.add(this.masked);
    }
    this.textures = drawing.images.map((image) =>
      Object.assign(new Texture(image), {
        colorSpace: SRGBColorSpace,
        wrapS: RepeatWrapping,
        wrapT: RepeatWrapping,
        needsUpdate: true,
      }),
    );
    for (const { start, count, piece, image } of drawing.groups) {
      const wires = new MeshBasicMaterial({ wireframe: true, color: INK_COLOR, transparent: true, opacity: 0.3 });
      geometry.addGroup(3 * start, 3 * count, skins.length);
      skins.push({ piece, image, material: surfaceMaterial(uniforms), wires });
    }
    this.add(
      this.creases,
      new Mesh(
        geometry,
        skins.map(({ material }) => material),
      ),
      new Mesh(
        geometry,
        skins.map(({ wires }) => wires),
      ),
    );
  }

  setLook({ flat, wireframe, edges, colors, hiddenPieces }: Look): void {
    const hidden = new Set(hiddenPieces);
    this.picker.hiddenPieces = hidden;
    this.creases.visible = edges;
    for (const [piece, material] of this.creases.material.entries()) material.visible = !hidden.has(piece);
    if (this.masked) {
      this.masked.material.setValues({ color: MASKED_COLOR, flatShading: flat, polygonOffset: edges });
      this.masked.material.needsUpdate = true;
    }
    for (const { piece, image, material, wires } of this.skins) {
      const map = colors && this.drawing.uvs ? (this.textures[image] ?? null) : null;
      const vertexColors = colors && this.drawing.colors !== undefined;
      const isColored = map !== null || vertexColors;
      material.color.set(isColored ? 'white' : PLAIN);
      const { tint } = this.drawing.pieces[piece];
      if (tint >= 0) material.color.lerp(new Color(regionColor(tint)), isColored ? TINT : 1);
      material.setValues({
        map,
        vertexColors,
        flatShading: flat,
        polygonOffset: wireframe || edges,
        visible: !hidden.has(piece),
      });
      material.needsUpdate = true;
      wires.visible = wireframe && material.visible;
    }
  }

  /** `levelOf` gives a value's place on the colour map. */
  setOverlay({ values, nearest }: Overlay, levelOf: (value: number) => number): void {
    const { level, cell } = this.geometry.attributes;
    const cellColors: Color[] = [];
    values.forEach((value, vertex) => {
      const known = Number.isFinite(value);
      level.setXY(vertex, known ? levelOf(value) : 0, Number(known));
      if (!nearest || !known) return;
      cellColors[nearest[vertex]] ??= new Color(regionColor(nearest[vertex] + 1));
      const { r, g, b } = cellColors[nearest[vertex]];
      cell.setXYZ(vertex, r, g, b);
    });
    this.drawing.copied.forEach((vertex, copy) => {
      for (const attribute of [level, cell] as BufferAttribute[])
        attribute.copyAt(values.length + copy, attribute, vertex);
    });
    level.needsUpdate = true;
    cell.needsUpdate = true;
  }

  release(): void {
    this.removeFromParent();
    for (const resource of [
      this.geometry,
      this.creases.geometry,
      ...this.creases.material,
      ...(this.masked ? [this.masked.geometry, this.masked.material] : []),
      ...this.textures,
      ...this.skins.flatMap(({ material, wires }) => [material, wires]),
    ])
      resource.dispose();
    for (const image of this.drawing.images) image.close();
  }
}
