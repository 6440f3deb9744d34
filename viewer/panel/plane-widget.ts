/** A plane that the user sets and drags: controls for the panel, a sheet in the scene, and a grip on its edge. */
import type { Vec3 } from '../../src/index.js';
import { dot, minus } from '../../src/mesh/vector.js';
import type { App } from '../app/app.js';
import { type State, spaceOf } from '../app/state.js';
import { boxAlong, PlaneSheet } from '../scene/plane-sheet.js';
import type { MeshPlane, Stage } from '../scene/stage.js';
import type { Drawing } from '../worker/protocol.js';
import { button, element, field, fillOptions } from './dom.js';

/** The fields of the state that hold a plane. */
type PlaneKey = { [Key in keyof State]-?: NonNullable<State[Key]> extends MeshPlane ? Key : never }[keyof State];

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const ANATOMICAL = ['sagittal', 'coronal', 'axial'];
const PLAIN = ['across X', 'across Y', 'across Z'];
/** A normal that is seen shorter than this points at the viewer. */
const FORESHORTENED = 0.25;
/** The grip keeps this many pixels inside the picture. */
const INSET = 24;

function moved({ origin, normal }: MeshPlane, by: number): MeshPlane {
  return { normal, origin: origin.map((value, axis) => value + by * normal[axis]) as Vec3 };
}

function flipped({ origin, normal }: MeshPlane): MeshPlane {
  return { origin, normal: minus([0, 0, 0], normal) };
}

/** How far a plane lies from the centre, in drawn units. */
function offsetOf({ origin, normal }: MeshPlane, { centre, radius }: Drawing): number {
  return dot(minus(origin, centre), normal) / radius;
}

/** How far a drag moves a plane. One that is seen face on comes nearer as the pointer goes down. */
function dragged(stage: Stage, normal: Vec3, right: number, up: number): number {
  const [x, y, z] = stage.seen(normal);
  const length = Math.hypot(x, y);
  return stage.pixelSize * (length < FORESHORTENED ? -up * Math.sign(z) : (right * x + up * y) / length ** 2);
}

/** The grip sits on the side of the sheet that is most in view. It is for pointers: keys have the slider. */
function addGrip(
  stage: Stage,
  sheet: PlaneSheet,
  planeNow: () => MeshPlane | undefined,
  moveTo: (plane: MeshPlane) => void,
): void {
  const grip = element('div', { className: 'grip', title: 'Drag to move the plane', hidden: true });
  let press: { event: PointerEvent; plane: MeshPlane } | undefined;
  let side = 0;
  grip.onpointerdown = (event) => {
    const plane = planeNow();
    press = plane && { event, plane };
    grip.setPointerCapture(event.pointerId);
  };
  grip.onpointermove = ({ clientX, clientY }) => {
    if (!press) return;
    const { event, plane } = press;
    moveTo(moved(plane, dragged(stage, plane.normal, clientX - event.clientX, event.clientY - clientY)));
  };
  grip.onlostpointercapture = () => {
    press = undefined;
  };
  stage.canvas.after(grip);
  stage.afterDraw.push(() => {
    grip.hidden = !sheet.visible;
    if (grip.hidden) return;
    const { left, top, width, height } = stage.canvas.getBoundingClientRect();
    const spots = sheet.sides.map((position) => stage.spotOf(position));
    const away = spots.map(
      ({ clientX, clientY }) =>
        Math.abs(clientX - left - width / 2) / width + Math.abs(clientY - top - height / 2) / height,
    );
    if (!press) side = away.indexOf(Math.min(...away));
    const inside = (value: number, size: number): string => `${Math.max(INSET, Math.min(value, size - INSET))}px`;
    Object.assign(grip.style, {
      left: inside(spots[side].clientX - left, width),
      top: inside(spots[side].clientY - top, height),
    });
  });
}

/** Ties a plane of the state to a sheet and a grip, and gives its controls. A new plane's normal faces the viewer. */
export function planeWidget({ store, stage }: App, key: PlaneKey, label: string): HTMLElement[] {
  const sheet = new PlaneSheet();
  const direction = element('select');
  const slider = element('input', { type: 'range', step: 'any', ariaLabel: `${label}: position` });
  const set = (plane: MeshPlane | undefined): void => store.set({ [key]: plane });
  const change = (how: (plane: MeshPlane, drawing: Drawing) => MeshPlane): void => {
    const plane = store.state[key];
    if (plane && stage.model) set(how(plane, stage.model.drawing));
  };
  const moveTo = (wanted: MeshPlane): void =>
    change((_, drawing) => {
      const offset = offsetOf(wanted, drawing);
      const within = Math.max(Number(slider.min), Math.min(offset, Number(slider.max)));
      return moved(wanted, (within - offset) * drawing.radius);
    });
  const row = element(
    'div',
    { className: 'row slide' },
    slider,
    // Only a clip has a side that it takes away.
    key === 'clip' ? button('Flip', () => change(flipped)) : '',
  );

  direction.onchange = () => {
    const origin = stage.model?.drawing.centre;
    const normal = AXES[Number(direction.value)] ?? stage.towardViewer;
    if (!origin || direction.value === 'none') set(undefined);
    else set(dot(normal, stage.towardViewer) < 0 ? flipped({ origin, normal }) : { origin, normal });
  };
  slider.oninput = () =>
    change((plane, drawing) => moved(plane, (slider.valueAsNumber - offsetOf(plane, drawing)) * drawing.radius));
  stage.world.add(sheet);
  addGrip(stage, sheet, () => store.state[key], moveTo);

  store.watch(['mesh', 'space'], (state) =>
    fillOptions(direction, [
      ['none', 'none'],
      ...(spaceOf(state) ? ANATOMICAL : PLAIN).entries(),
      ['view', 'as I look now'],
    ]),
  );
  store.watch(['mesh', 'space', key], ({ [key]: plane }) => {
    const drawing = stage.model?.drawing;
    const axis = plane?.normal.findIndex((part) => Math.abs(part) === 1) ?? -1;
    direction.value = !plane ? 'none' : axis < 0 ? 'view' : String(axis);
    row.hidden = !plane;
    if (!drawing) return;
    sheet.set(plane, drawing);
    stage.redraw();
    if (!plane) return;
    const { min, max } = boxAlong(plane.normal, drawing);
    Object.assign(slider, { min: min.z, max: max.z, value: offsetOf(plane, drawing) });
  });
  return [field(label, direction), row];
}
