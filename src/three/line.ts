import {
  BufferAttribute,
  BufferGeometry,
  type ColorRepresentation,
  Line,
  LineBasicMaterial,
  type Material,
} from 'three';
import { Line2 } from 'three/addons/lines/Line2.js';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { optionsOf } from '../mesh/door.js';
import { TautlineError } from '../mesh/errors.js';
import type { Path, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';

export interface LineOptions {
  /** Default: vermilion, `0xd55e00`. */
  color?: ColorRepresentation;
  /** In pixels. Given, it makes the line a `Line2`, which needs the WebGL renderer. Default: a plain `Line`. */
  width?: number;
}

/** Past this many lengths from the origin, 32-bit floats would make a path visibly rough. */
const FAR = 100;

/** Draws a line a few pixels' worth nearer the eye than it is, so that the surface it lies on does not hide it. */
function keepOnTop<T extends Material>(material: T, width: number): T {
  const anchor = '#include <logdepthbuf_vertex>';
  const lift = `
    float lift = ${(0.004 * (1 + width)).toFixed(4)} * gl_Position.w / projectionMatrix[1][1];
    vec4 lifted = projectionMatrix * vec4(mvPosition.xy, mvPosition.z + lift, 1.0);
    if (gl_Position.w > 0.0) gl_Position.z = gl_Position.w * lifted.z / lifted.w;`;
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = shader.vertexShader.replace(anchor, `${lift}\n${anchor}`);
  };
  material.customProgramCacheKey = () => lift;
  return material;
}

function thinLine(positions: Float32Array, color: ColorRepresentation): Line {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  return new Line(geometry, keepOnTop(new LineBasicMaterial({ color }), 1));
}

function thickLine(positions: Float32Array, color: ColorRepresentation, width: number): Line2 {
  if (!(width > 0 && width < Infinity))
    throw new TautlineError('BAD_ARGUMENT', `width must be a number above 0, not ${width}`);
  return new Line2(
    new LineGeometry().setPositions(positions),
    keepOnTop(new LineMaterial({ color, linewidth: width }), width),
  );
}

/**
 * A line to add to a scene, in world coordinates. It shows through the surface it lies on, and rays pass it by.
 * Dispose of its geometry and material when it is no longer needed.
 *
 * @example
 * scene.add(lineFromPath(shortestPath(surface, from, to), { color: 'gold', width: 4 }));
 */
export function lineFromPath(path: Path, options: LineOptions & { width: number }): Line2;
export function lineFromPath(path: Path, options?: LineOptions & { width?: undefined }): Line;
export function lineFromPath(path: Path, options?: LineOptions): Line | Line2;
export function lineFromPath({ points, length }: Path, options: LineOptions = {}): Line | Line2 {
  const { color = 0xd55e00, width } = optionsOf(options);
  if (!(points?.length > 0)) throw new TautlineError('BAD_ARGUMENT', 'the path has no points');
  const start = points[0].position;
  const origin: Vec3 = distance(start, [0, 0, 0]) > FAR * length ? start : [0, 0, 0];
  const positions = Float32Array.from(
    points.flatMap(({ position }) => position.map((value, axis) => value - origin[axis])),
  );
  const line = width === undefined ? thinLine(positions, color) : thickLine(positions, color, width);
  line.position.fromArray(origin);
  line.raycast = () => {};
  return line;
}
