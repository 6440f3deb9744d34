import { BufferAttribute, BufferGeometry, DoubleSide, Group, Mesh, MeshBasicMaterial } from 'three';

/** The surface's own light, and any map on it, show through. */
const LOOK = {
  transparent: true,
  opacity: 0.42,
  side: DoubleSide,
  forceSinglePass: true,
  depthWrite: false,
  polygonOffset: true,
  polygonOffsetFactor: -1,
  polygonOffsetUnits: -2,
};

/** Regions, as tinted films that lie on the surface. */
export class Shades extends Group {
  private readonly films: Mesh<BufferGeometry, MeshBasicMaterial>[] = [];

  /** `corners` are those of triangles, in drawn coordinates. */
  set(shades: readonly { corners: Float32Array; color: string }[]): void {
    for (const film of this.films) {
      film.geometry.dispose();
      film.visible = false;
    }
    for (const [i, { corners, color }] of shades.entries()) {
      this.films[i] ??= new Mesh(undefined, new MeshBasicMaterial(LOOK));
      const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(corners, 3));
      this.films[i].material.color.set(color);
      this.add(Object.assign(this.films[i], { geometry, visible: true, renderOrder: -2, frustumCulled: false }));
    }
  }
}
