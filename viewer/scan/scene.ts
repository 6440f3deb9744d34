/** What a scan adds to the scene: the preview that stands in for the surface, and the volume. */
import { BufferAttribute, BufferGeometry, DoubleSide, Group, Mesh, MeshPhongMaterial } from 'three';
import type { Mesh as Triangles } from '../../src/index.js';
import { find } from '../panel/dom.js';
import { type Desk, isPending, type ScanState } from './desk.js';
import { Volume } from './volume.js';

/** Not the colour of a surface that can be measured. */
const PREVIEW_COLOR = '#f0c674';

function geometryOf(mesh: Triangles | undefined): BufferGeometry {
  const geometry = new BufferGeometry();
  geometry.setAttribute('position', new BufferAttribute(Float32Array.from(mesh?.positions ?? []), 3));
  if (mesh) geometry.setIndex(new BufferAttribute(mesh.triangles, 1)).computeVertexNormals();
  return geometry;
}

/** The preview may be far larger than the mesh, which the camera's depths are made for. */
function reachOf({ scan }: ScanState, space: Group): number {
  const { min, max } = scan.summary.bounds;
  const reachAlong = (axis: number): number =>
    Math.max(...[min, max].map((corner) => Math.abs(corner[axis] * space.scale.x + space.position.getComponent(axis))));
  return Math.hypot(...[0, 1, 2].map(reachAlong));
}

function showPreview(desk: Desk, space: Group): void {
  const { stage, store } = desk.app;
  const preview = new Mesh(geometryOf(undefined), new MeshPhongMaterial({ color: PREVIEW_COLOR, side: DoubleSide }));
  const replace = (mesh?: Triangles): void => {
    preview.geometry.dispose();
    preview.geometry = geometryOf(mesh);
    stage.redraw();
  };
  const swap = (): void => {
    preview.visible = desk.state !== undefined && isPending(desk.state);
    if (stage.model) stage.model.visible = !preview.visible;
    if (desk.state && preview.visible) stage.eye.reach = Math.max(stage.eye.reach, reachOf(desk.state, space));
    stage.redraw();
  };
  let refresh = (): void => undefined;
  desk.watch([], ({ scan }) => {
    refresh = scan.link.latest(async (scanner) => desk.state && replace(await scanner.preview(desk.state.recipe)));
  });
  desk.watch(['recipe', 'made'], (state) => {
    swap();
    if (isPending(state)) refresh();
    else replace();
  });
  store.watch(['mesh', 'work'], swap);
  desk.onClose(() => {
    replace();
    swap();
  });
  space.add(preview);
}

function showVolume(desk: Desk, space: Group): void {
  const { stage, store } = desk.app;
  let volume: Volume | undefined;
  let isLoading = false;
  const update = (): void => {
    const mode = desk.state?.mode;
    // A projection is drawn on black, whatever the theme.
    find('main').classList.toggle('projected', volume !== undefined && (mode === 'maximum' || mode === 'sum'));
    if (volume) volume.visible = mode !== undefined;
    if (desk.state?.mode) volume?.setLook(desk.state, 1 / space.scale.x);
    stage.redraw();
  };
  const load = async ({ scan }: ScanState): Promise<void> => {
    isLoading = true;
    await scan.link.run('Preparing the volume', async (scanner) => {
      volume = new Volume(await scanner.brick(scan.summary.span), scan.summary.isSegmentation);
      space.add(volume);
      update();
    });
    isLoading = false;
  };
  desk.watch(['mode', 'knots', 'colorMap', 'strength', 'surfaceOpacity'], (state) => {
    if (state.mode && !volume && !isLoading) load(state);
    update();
  });
  store.watch(['mesh'], update);
  desk.onClose(() => {
    volume?.release();
    volume = undefined;
    update();
  });
  let wasRough = false;
  const pace = ({ type, buttons }: PointerEvent): void => {
    const isRough = type === 'pointermove' && buttons !== 0;
    if (volume?.visible && wasRough && !isRough) stage.redraw();
    if (volume) volume.isRough = isRough;
    wasRough = isRough;
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) addEventListener(type, pace);
}

export function scanScene(desk: Desk): void {
  const { stage, store } = desk.app;
  // Holds whatever is in the scan's millimetres.
  const space = new Group();
  stage.world.add(space);
  store.watch(['mesh'], () => {
    if (!stage.model) return;
    const { centre, radius } = stage.model.drawing;
    space.scale.setScalar(1 / radius);
    space.position.fromArray(centre).divideScalar(-radius);
  });
  showPreview(desk, space);
  showVolume(desk, space);
}
