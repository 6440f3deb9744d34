import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  type MeshPhongMaterial,
  type Ray,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
  Triangle,
  Vector3,
} from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { SurfacePoint, Vec3 } from '../../src/index.js';
import { type Drawing, type Overlay, PLAIN } from '../worker/protocol.js';
import { regionColor } from './palette.js';
import { type OverlayUniforms, surfaceMaterial } from './surface-material.js';

export interface Look {
  flat: boolean;
  wireframe: boolean;
  /** Vertex colours and textures. */
  colors: boolean;
  hiddenPieces: readonly number[];
}

/** How much of its piece's colour tints a face that has colours of its own. */
const TINT = 0.45;

/** The mesh in the scene, with its picking index. */
export class Model extends Group {
  private readonly geometry = new BufferGeometry();
  private readonly index: MeshBVH;
  private readonly textures: Texture[];
  /** One material for each of the drawing's groups. */
  private readonly skins: { piece: number; image: number; material: MeshPhongMaterial; wires: MeshBasicMaterial }[] =
    [];
  private hiddenPieces: readonly number[] = [];

  constructor(
    readonly drawing: Drawing,
    uniforms: OverlayUniforms,
  ) {
    super();
    const { geometry, skins } = this;
    const { positions, normals, colors, uvs } = drawing;
    geometry.setIndex(new BufferAttribute(drawing.drawnTriangles, 1));
    geometry
      .setAttribute('position', new BufferAttribute(positions, 3))
      .setAttribute('normal', new BufferAttribute(normals, 3));
    geometry.setAttribute('level', new BufferAttribute(new Float32Array((2 * positions.length) / 3), 2));
    geometry.setAttribute('cell', new BufferAttribute(new Uint8Array(positions.length), 3, true));
    if (colors) geometry.setAttribute('color', new BufferAttribute(colors, 3));
    if (uvs) geometry.setAttribute('uv', new BufferAttribute(uvs, 2));
    const picked = new BufferGeometry()
      .setAttribute('position', geometry.attributes.position)
      .setIndex(new BufferAttribute(drawing.triangles, 1));
    this.index = MeshBVH.deserialize(drawing.index, picked, { setIndex: false });
    this.textures = drawing.images.map((image) =>
      Object.assign(new Texture(image), {
        colorSpace: SRGBColorSpace,
        wrapS: RepeatWrapping,
        wrapT: RepeatWrapping,
        needsUpdate: true,
      }),
    );
    for (const { start, count, piece, image } of drawing.groups) {
      const wires = new MeshBasicMaterial({ wireframe: true, color: '#1d2430', transparent: true, opacity: 0.3 });
      geometry.addGroup(3 * start, 3 * count, skins.length);
      skins.push({ piece, image, material: surfaceMaterial(uniforms), wires });
    }
    this.add(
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

  setLook({ flat, wireframe, colors, hiddenPieces }: Look): void {
    this.hiddenPieces = hiddenPieces;
    for (const { piece, image, material, wires } of this.skins) {
      const map = colors && this.drawing.uvs ? (this.textures[image] ?? null) : null;
      const vertexColors = colors && this.drawing.colors !== undefined;
      const isColored = map !== null || vertexColors;
      material.color.set(isColored ? 'white' : PLAIN);
      if (piece >= 0) material.color.lerp(new Color(regionColor(piece)), isColored ? TINT : 1);
      material.setValues({
        map,
        vertexColors,
        flatShading: flat,
        polygonOffset: wireframe,
        visible: !hiddenPieces.includes(piece),
      });
      material.needsUpdate = true;
      wires.visible = wireframe && material.visible;
    }
  }

  setOverlay({ values, low, high, nearest }: Overlay): void {
    const { level, cell } = this.geometry.attributes;
    const cellColors: Color[] = [];
    values.forEach((value, vertex) => {
      const known = Number.isFinite(value);
      level.setXY(vertex, known ? (value - low) / (high - low || 1) : 0, Number(known));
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

  /** The first shown face that a ray in drawn coordinates meets. */
  pick(ray: Ray): (SurfacePoint & { distance: number }) | undefined {
    const { groups, triangles, centre, radius } = this.drawing;
    const isShown = (face: number): boolean =>
      !this.hiddenPieces.includes(groups.findLast(({ start }) => start <= face)?.piece ?? -1);
    const hits = this.index.raycast(ray, DoubleSide).sort((a, b) => a.distance - b.distance);
    const hit = hits.find(({ faceIndex }) => isShown(faceIndex ?? 0));
    if (!hit) return undefined;
    const face = hit.faceIndex ?? 0;
    const [a, b, c] = triangles.subarray(3 * face, 3 * face + 3);
    const corners = new Triangle().setFromAttributeAndIndices(this.geometry.attributes.position, a, b, c);
    const weights = (corners.getBarycoord(hit.point, new Vector3()) ?? new Vector3(1, 0, 0)).clampScalar(0, 1);
    const barycentric = weights.divideScalar(weights.x + weights.y + weights.z).toArray();
    const position = hit.point.toArray().map((value, axis) => value * radius + centre[axis]) as Vec3;
    return { face, barycentric, position, distance: hit.distance };
  }

  release(): void {
    this.removeFromParent();
    for (const resource of [
      this.geometry,
      ...this.textures,
      ...this.skins.flatMap(({ material, wires }) => [material, wires]),
    ])
      resource.dispose();
    for (const image of this.drawing.images) image.close();
  }
}
