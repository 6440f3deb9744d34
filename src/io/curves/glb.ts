import { Document, WebIO } from '@gltf-transform/core';
import { drawingOrder, type Polyline } from './polylines.js';

/** More readers draw separate segments than draw a strip. */
const LINES = 1;

/** A node for each line, placed at its first point, so that 32-bit positions lose little however far out it is. */
export function curvesAsGlb(lines: Polyline[]): Promise<Uint8Array> {
  const document = new Document();
  const buffer = document.createBuffer();
  const scene = document.createScene();
  document.getRoot().setDefaultScene(scene).getAsset().generator = 'Tautline';
  for (const line of lines) {
    const { title, method, length, points } = line;
    const origin = points[0].position;
    const positions = new Float32Array(3 * points.length).map(
      (_, at) => points[Math.floor(at / 3)].position[at % 3] - origin[at % 3],
    );
    const order = drawingOrder(line);
    const segments = new Uint32Array(2 * order.length - 2).map((_, at) => order[(at + 1) >> 1]);
    const primitive = document
      .createPrimitive()
      .setMode(LINES)
      .setAttribute('POSITION', document.createAccessor().setType('VEC3').setArray(positions).setBuffer(buffer))
      .setIndices(document.createAccessor().setArray(segments).setBuffer(buffer));
    const mesh = document.createMesh(title).addPrimitive(primitive);
    scene.addChild(document.createNode(title).setMesh(mesh).setTranslation(origin).setExtras({ method, length }));
  }
  return new WebIO().writeBinary(document);
}
