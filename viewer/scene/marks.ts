/** Thick lines and round markers of a fixed size on screen. Each is drawn twice: in full, and faintly where hidden. */
import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  GreaterDepth,
  Group,
  type Material,
  Points,
  ShaderMaterial,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Vec3 } from '../../src/index.js';
import type { Frame } from '../worker/protocol.js';
import { SLOPE } from './eye.js';

/** Marks are moved toward the eye by this share of their distance: they stay put on screen, and clear of the surface. */
export const LIFT = 0.008;

/** Lifts `gl_Position`. An orthographic camera has no distance, so it takes that of the perspective with its view. */
function lifted(share: number): string {
  return `
    vec4 lifted = projectionMatrix * vec4(projectionMatrix[2][3] == 0.0
      ? mvPosition.xyz + vec3(0.0, 0.0, ${share / SLOPE} / projectionMatrix[1][1])
      : mvPosition.xyz * ${1 - share}, 1.0);
    gl_Position.z = lifted.z / lifted.w * gl_Position.w;`;
}

export function drawn(position: Vec3, { centre, radius }: Frame): Vec3 {
  return position.map((value, axis) => (value - centre[axis]) / radius) as Vec3;
}

abstract class Marks extends Group {
  protected constructor(
    private readonly passes: (Points | LineSegments2)[],
    order: number,
    faintness: number,
  ) {
    super();
    const [hidden, seen] = passes.map(({ material }) => material as Material);
    Object.assign(hidden, { depthFunc: GreaterDepth, opacity: faintness });
    for (const material of [hidden, seen]) Object.assign(material, { transparent: true, depthWrite: false });
    passes.forEach((pass, i) => {
      this.add(Object.assign(pass, { renderOrder: 100 * i + order, frustumCulled: false }));
    });
    this.visible = false;
  }

  showHidden(shown: boolean): void {
    this.passes[0].visible = shown;
  }

  protected replace(geometry: BufferGeometry, count: number): void {
    this.passes[0].geometry.dispose();
    for (const pass of this.passes) pass.geometry = geometry;
    this.visible = count > 0;
  }
}

export class Lines extends Marks {
  /** Lines of a higher `order` are drawn over those of a lower. */
  constructor(
    private readonly color: string,
    width: number,
    order: number,
    faintness = 0.16,
  ) {
    const passes = [0.6 * width, width].map((linewidth) => {
      const material = new LineMaterial({ vertexColors: true, linewidth });
      material.vertexShader = material.vertexShader.replace('#include <clipping_planes_vertex>', `$&${lifted(LIFT)}`);
      return new LineSegments2(undefined, material);
    });
    super(passes, order, faintness);
  }

  /** `colors` has those of the lines that have their own. */
  set(polylines: readonly Vec3[][], frame: Frame, colors: readonly (string | undefined)[] = []): void {
    const [ends, tints]: number[][] = [[], []];
    for (const [line, points] of polylines.entries()) {
      const tint = new Color(colors[line] ?? this.color).toArray();
      for (let i = 1; i < points.length; i++) {
        ends.push(...drawn(points[i - 1], frame), ...drawn(points[i], frame));
        tints.push(...tint, ...tint);
      }
    }
    this.replace(new LineSegmentsGeometry().setPositions(ends).setColors(tints), ends.length);
  }
}

export interface Marker {
  position: Vec3;
  color: string;
  /** In pixels. */
  size: number;
}

function markerMaterial(opacity: number): ShaderMaterial {
  return new ShaderMaterial({
    clipping: true,
    vertexShader: `
      #include <clipping_planes_pars_vertex>
      attribute vec4 look;
      varying vec4 vLook;
      void main() {
        vLook = look;
        gl_PointSize = look.a;
        vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
        gl_Position = projectionMatrix * mvPosition;
        ${lifted(2.5 * LIFT)}
        #include <clipping_planes_vertex>
      }`,
    fragmentShader: `
      #include <clipping_planes_pars_fragment>
      varying vec4 vLook;
      void main() {
        #include <clipping_planes_fragment>
        float inside = (0.5 - length(gl_PointCoord - 0.5)) * vLook.a;
        vec3 color = mix(vec3(0.012, 0.016, 0.028), vLook.rgb, smoothstep(-0.5, 0.5, inside - 0.15 * vLook.a));
        gl_FragColor = vec4(color, ${opacity.toFixed(2)} * smoothstep(0.0, 1.0, inside));
        #include <colorspace_fragment>
      }`,
  });
}

export class Markers extends Marks {
  constructor(order = 50) {
    super(
      [0.3, 1].map((opacity) => new Points(new BufferGeometry(), markerMaterial(opacity))),
      order,
      1,
    );
  }

  set(markers: readonly Marker[], frame: Frame, pixelRatio: number): void {
    const positions = markers.flatMap(({ position }) => drawn(position, frame));
    const looks = markers.flatMap(({ color, size }) => [...new Color(color).toArray(), size * pixelRatio]);
    const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
    this.replace(geometry.setAttribute('look', new Float32BufferAttribute(looks, 4)), markers.length);
  }
}
