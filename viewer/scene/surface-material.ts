import {
  DataTexture,
  DoubleSide,
  type IUniform,
  LinearFilter,
  MeshPhongMaterial,
  SRGBColorSpace,
  Vector2,
} from 'three';
import type { Vec3 } from '../../src/index.js';

export interface OverlayUniforms {
  /** 0: none; 1: the colour map; 2: Voronoi cells. */
  overlay: IUniform<number>;
  ramp: IUniform<DataTexture>;
  /** The rest are in shares of the colour map's range. The count of isolines at its start, and how many it spans. */
  isolines: IUniform<Vector2>;
  /** Above this there is no value. */
  limit: IUniform<number>;
  /** Between these two, the surface keeps its own colour. */
  hidden: IUniform<Vector2>;
}

const RAMP_SIZE = 1024;

export function overlayUniforms(): OverlayUniforms {
  const ramp = new DataTexture(new Uint8Array(4 * RAMP_SIZE), RAMP_SIZE, 1);
  ramp.colorSpace = SRGBColorSpace;
  ramp.magFilter = LinearFilter;
  return {
    overlay: { value: 0 },
    ramp: { value: ramp },
    isolines: { value: new Vector2() },
    limit: { value: 1 },
    hidden: { value: new Vector2() },
  };
}

export function fillRamp({ ramp }: OverlayUniforms, colorAt: (t: number) => Vec3): void {
  const texels = ramp.value.image.data as Uint8Array;
  for (let i = 0; i < RAMP_SIZE; i++)
    texels.set(
      [...colorAt(i / (RAMP_SIZE - 1)), 1].map((part) => Math.round(255 * part)),
      4 * i,
    );
  ramp.value.needsUpdate = true;
}

/** `level` is the place on the colour map, and 1 where there is a value. Looking it up for each pixel keeps bands sharp. */
const OVERLAY = `
  if (overlay > 0) {
    float lines = isolines.x + vLevel.x * isolines.y;
    float pixels = abs(fract(lines + 0.5) - 0.5) / max(fwidth(lines), 1e-9);
    vec3 shade = overlay == 1 ? texture2D(ramp, vec2(vLevel.x, 0.5)).rgb : vCell;
    vec3 ink = dot(shade, vec3(0.2, 0.7, 0.1)) < 0.42 ? mix(shade, vec3(1.0), 0.6) : shade * 0.15;
    if (lines > 0.5) shade = mix(ink, shade, smoothstep(0.3, 1.2, pixels));
    if (vLevel.y < 0.999 || vLevel.x > limit) diffuseColor.rgb = vec3(0.55);
    else if (vLevel.x <= hidden.x || vLevel.x >= hidden.y) diffuseColor.rgb = shade;
  }`;

/** Faces are lit from whichever side is seen, so winding does not show, and sharp edges stay sharp. */
const FACING = `
  vec3 facet = normalize(cross(dFdx(vViewPosition), dFdy(vViewPosition)));
  float agreement = dot(normal, facet);
  normal = normalize(mix(facet, normal * sign(agreement), smoothstep(0.6, 0.8, abs(agreement))));`;

export function surfaceMaterial(uniforms: OverlayUniforms): MeshPhongMaterial {
  const material = new MeshPhongMaterial({
    side: DoubleSide,
    shininess: 36,
    specular: '#1c1c1c',
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    const shared = 'varying vec2 vLevel;\nvarying vec3 vCell;\n';
    shader.vertexShader = `attribute vec2 level;\nattribute vec3 cell;\n${shared}${shader.vertexShader}`.replace(
      '#include <color_vertex>',
      '$&\nvLevel = level;\nvCell = cell;',
    );
    shader.fragmentShader =
      `uniform int overlay;\nuniform sampler2D ramp;\nuniform vec2 isolines, hidden;\nuniform float limit;\n${shared}${shader.fragmentShader}`
        .replace('#include <color_fragment>', `$&${OVERLAY}`)
        .replace('#include <normal_fragment_begin>', `$&${FACING}`);
  };
  return material;
}
