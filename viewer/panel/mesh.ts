/** The mesh's report, its warnings, and its weld. */
import type { App } from '../app/app.js';
import { areaText, counted, figure } from '../app/numbers.js';
import { type State, spaceOf } from '../app/state.js';
import { setWeld } from '../app/surface.js';
import type { MeshInfo } from '../worker/protocol.js';
import { element, find, reveal, typed } from './dom.js';
import { worded } from './messages.js';

function findings({ report, hasStrays }: MeshInfo): string[] {
  const { pieces, openEdges, nonManifoldEdges, stitchedVertices, degenerateFaces, unusedVertices } = report;
  const { tJunctions = 0, maskedFaces = 0 } = report;
  return [
    maskedFaces > 0 && `The mask leaves out ${counted(maskedFaces, 'face')}. Size and area are without them.`,
    pieces > 1
      ? `It is in ${counted(pieces, 'separate piece')}, with no paths between them.`
      : 'It is all in one piece.',
    hasStrays && 'Stray faces lie far off, out of the fitted view.',
    openEdges > 0
      ? `It has rims or holes (${counted(openEdges, 'open edge')}). Paths go round them.`
      : 'It is closed, with no holes.',
    nonManifoldEdges > 0 &&
      `Three or more faces meet on ${counted(nonManifoldEdges, 'edge')}. Paths may take any of them.`,
    stitchedVertices > 0 && `Seams were closed by stitching ${counted(stitchedVertices, 'vertex', 'vertices')}.`,
    tJunctions > 0 && `Paths cross ${counted(tJunctions, 'T-junction')}.`,
    degenerateFaces > 0 && `Paths pass straight over ${counted(degenerateFaces, 'face')} with no area.`,
    unusedVertices > 0 && `Measuring ignores ${counted(unusedVertices, 'unused vertex', 'unused vertices')}.`,
  ].filter((line) => line !== false);
}

function describeMesh(state: State): void {
  if (!state.mesh) return;
  const { name, report, warnings } = state.mesh;
  const space = spaceOf(state);
  const size = report.bounds.max.map((high, axis) => figure((high - report.bounds.min[axis]) * state.scale, 4));
  document.title = `${name} · Tautline`;
  find('#mesh-name').textContent = name;
  const lines = [
    `${counted(report.triangles, 'triangle')} on ${counted(report.vertices, 'vertex', 'vertices')}.`,
    `Size ${`${size.join(' × ')} ${state.unit}`.trim()}${space ? `, in ${space}` : ''}.`,
    `Area ${areaText(report.area, state)}.`,
    ...findings(state.mesh),
  ];
  // A notice can be dismissed, but what may make a length wrong stays here.
  find('#report').replaceChildren(
    ...warnings.map((warning) => element('li', { className: 'said warning' }, ...worded(warning))),
    ...lines.map((line) => element('li', {}, line)),
  );
}

function weldControls(app: App): void {
  const kind = find<HTMLSelectElement>('#weld');
  const distance = find<HTMLInputElement>('#weld-distance');
  kind.addEventListener('change', () => {
    find('#weld-field').hidden = kind.value !== 'distance';
    if (kind.value === 'distance') reveal(distance);
    else setWeld(app, kind.value === 'off' ? false : undefined);
  });
  distance.addEventListener('change', () => {
    if (distance.validity.valid) setWeld(app, distance.value === '' ? undefined : distance.valueAsNumber);
  });
  app.store.watch(['mesh', 'build'], ({ mesh, build: { weld } }) => {
    kind.value = weld === undefined ? 'default' : weld === false ? 'off' : 'distance';
    kind.disabled = !mesh;
    distance.value = weld === false ? '' : typed(weld);
    distance.placeholder = mesh ? `${Number(mesh.usualWeld.toPrecision(2))}, in the file's unit` : '';
    find('#weld-field').hidden = kind.value !== 'distance';
  });
}

export function meshPanel(app: App): void {
  app.store.watch(['mesh', 'unit', 'scale', 'space'], describeMesh);
  weldControls(app);
}
