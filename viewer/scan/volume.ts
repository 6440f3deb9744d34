import {
  type Camera,
  ConstantAlphaFactor,
  CustomBlending,
  Data3DTexture,
  DataTexture,
  FloatType,
  GreaterDepth,
  Group,
  LessEqualDepth,
  LinearFilter,
  Matrix4,
  Mesh,
  NearestFilter,
  OneMinusConstantAlphaFactor,
  PlaneGeometry,
  RedFormat,
  RGBAFormat,
  ShaderMaterial,
  Vector3,
} from 'three';
import { colorMap } from '../../src/io/fields/color-maps.js';
import type { ScanState } from './desk.js';
import type { Brick } from './protocol.js';
import { greatestSum, type Knot, weightAt } from './transfer.js';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './volume-shader.js';

const RAMP_SIZE = 1024;
/** Voxels from one sample of a ray to the next: at rest, and while the user drags. */
const STRIDES = { fine: 0.7, rough: 2.5 };
/** A weight is the opacity of a layer that is this share of the scan's diagonal thick. */
const LAYER = 0.005;

/** In colour, the map runs from the first knot to the last. */
export function colorPlace(knots: Knot[], place: number): number {
  return (place - knots[0][0]) / (knots[knots.length - 1][0] - knots[0][0]);
}

/**
 * A scan drawn by ray casting, in a parent whose coordinates are millimetres. It is drawn after the surface and before
 * the curves: in full where there is no surface, and mixed with it where there is, as if seen through it.
 */
export class Volume extends Group {
  private readonly uniforms;
  private readonly passes: Mesh<PlaneGeometry, ShaderMaterial>[];
  /** From the brick's cube, in which voxel centres are half a voxel from the sides, to millimetres. */
  private readonly placing: Matrix4;

  constructor(
    private readonly brick: Brick,
    isLabels: boolean,
  ) {
    super();
    const { size, values, affine } = brick;
    // Every card can blend 16-bit floats, and not all can blend 32.
    const settings = { type: FloatType, magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true };
    const voxels = Object.assign(new Data3DTexture(values, ...size), settings, { format: RedFormat });
    const ramp = Object.assign(new DataTexture(new Float32Array(4 * RAMP_SIZE), RAMP_SIZE, 1, RGBAFormat), settings);
    voxels.internalFormat = 'R16F';
    ramp.internalFormat = 'RGBA16F';
    if (isLabels) Object.assign(voxels, { magFilter: NearestFilter, minFilter: NearestFilter });
    const toVoxels = new Matrix4().makeScale(...size).setPosition(-0.5, -0.5, -0.5);
    this.placing = new Matrix4().fromArray(affine).transpose().multiply(toVoxels);
    this.uniforms = {
      brick: { value: voxels },
      ramp: { value: ramp },
      size: { value: new Vector3(...size) },
      unproject: { value: new Matrix4() },
      toBrick: { value: new Matrix4() },
      gain: { value: 1 },
      stride: { value: STRIDES.fine },
    };
    this.passes = [LessEqualDepth, GreaterDepth].map((depthFunc) => this.passOf(depthFunc));
    this.add(...this.passes);
  }

  set isRough(isRough: boolean) {
    this.uniforms.stride.value = isRough ? STRIDES.rough : STRIDES.fine;
  }

  /** `radius` is the number of millimetres in one unit of the camera's space. */
  setLook({ mode, knots, colorMap: name, strength, surfaceOpacity }: ScanState, radius: number): void {
    const { ramp, gain } = this.uniforms;
    const colorAt = colorMap(name);
    for (let i = 0; i < RAMP_SIZE; i++) {
      const place = i / (RAMP_SIZE - 1);
      const color = colorAt(mode === 'composite' ? colorPlace(knots, place) : place);
      (ramp.value.image.data as Float32Array).set([...color, weightAt(knots, place)], 4 * i);
    }
    ramp.value.needsUpdate = true;
    const diagonal = new Vector3().setFromMatrixScale(this.placing).length();
    const length = mode === 'sum' ? greatestSum(this.brick, knots) : LAYER * diagonal;
    gain.value = mode === 'maximum' ? strength : (strength * radius) / length;
    for (const { material } of this.passes) {
      material.defines = { RAMP_SIZE: RAMP_SIZE.toFixed(1), [`MODE_${mode}`]: true };
      material.needsUpdate = true;
    }
    this.passes[1].material.blendAlpha = 1 - surfaceOpacity;
    this.passes[1].visible = surfaceOpacity < 1;
  }

  release(): void {
    this.removeFromParent();
    const { brick, ramp } = this.uniforms;
    for (const resource of [brick.value, ramp.value, ...this.passes.flatMap((pass) => [pass.geometry, pass.material])])
      resource.dispose();
  }

  private passOf(depthFunc: ShaderMaterial['depthFunc']): Mesh<PlaneGeometry, ShaderMaterial> {
    const material = new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      clipping: true,
      transparent: true,
      depthWrite: false,
      depthFunc,
      blending: CustomBlending,
      blendSrc: ConstantAlphaFactor,
      blendDst: OneMinusConstantAlphaFactor,
      blendAlpha: 1,
    });
    const pass = Object.assign(new Mesh(new PlaneGeometry(2, 2), material), {
      frustumCulled: false,
      renderOrder: -100,
    });
    pass.onBeforeRender = (_renderer, _scene, camera) => this.aim(camera);
    return pass;
  }

  private aim(camera: Camera): void {
    const { unproject, toBrick } = this.uniforms;
    unproject.value.copy(camera.projectionMatrixInverse);
    toBrick.value.multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld).multiply(this.placing).invert();
  }
}
