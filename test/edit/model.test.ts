/** Random edits of everything but the anchors, which editor.test.ts covers, against a list of plain copies. */
import { expect, test } from 'vitest';
import { Editor, Surface } from '../../src/index.js';
import { at, draw, seeds, soup } from '../curve/fixtures.js';
import { grid, meshOf, random } from '../support/meshes.js';
import { distance } from '../support/paths.js';
import { documentOf, imported, near, reloaded } from './support.js';

const flat = grid(5, 5);
const SURFACES = [
  new Surface(flat),
  new Surface(soup(flat)),
  new Surface(
    grid(6, 5, (u, v) => [1.2 * u - 0.2, v, 0]),
    { mask: Array.from({ length: 42 }, (_, vertex) => vertex % 7) },
  ),
  // The left half has no vertex in the middle of the seam.
  new Surface(
    meshOf(
      [0, 0, 0, 0.5, 0, 0, 0.5, 1, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0.5, 0.5, 0],
      [0, 1, 2, 0, 2, 3, 1, 4, 6, 6, 4, 5, 6, 5, 2],
    ),
  ),
];

const triangleArea = ([a, b, c]) => Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;

function expected({ landmarks, curves, regions, sources, slits }) {
  const placeOf = ({ landmark, position }) => landmarks.find(({ id }) => id === landmark)?.position ?? position;
  const cornersOf = (id) => curves.find((curve) => curve.id === id).anchors.map(placeOf);
  const perimeter = (corners) => corners.reduce((sum, corner, i) => sum + distance(corner, corners.at(i - 1)), 0);
  return {
    landmarks: landmarks.map(({ name, position }) => [name, position.map(near)]),
    curves: curves.map(({ id, hidden }) => [near(perimeter(cornersOf(id))), hidden]),
    areas: regions.map(({ curve, isOutside }) => near(Math.abs(isOutside - triangleArea(cornersOf(curve))))),
    sources: sources.map((source) => placeOf(source).map(near)),
    isCut: slits > 0,
  };
}

function actual(editor) {
  return {
    landmarks: editor.landmarks.map(({ name, point }) => [name, point.position]),
    curves: editor.curves.map(({ id, hidden }) => [editor.lengths(id).total, hidden]),
    areas: editor.regions.map(({ id }) => editor.region(id).area),
    sources: editor.sourcePoints().map(({ position }) => position),
    isCut: editor.surface !== editor.original,
  };
}

/** Each makes one step in the editor, and the same change to the model. Slits keep clear of everything else. */
function editsFor(editor, model, roll, name) {
  const any = (list) => list[Math.floor(roll() * list.length)];
  const place = () => at(0.05 + 0.9 * roll(), 0.05 + 0.7 * roll());
  const [landmark, curve, region] = [model.landmarks, model.curves, model.regions].map(any);
  const point = place();
  const anchor = landmark && roll() < 0.8 ? { landmark: landmark.id } : place();
  const drop = (key, isGone) => Object.assign(model, { [key]: model[key].filter((item) => !isGone(item)) });
  const edits = [
    () => model.landmarks.push({ id: editor.addLandmark(point, name), name, ...point }),
    () => {
      const anchors = [anchor, point, place()];
      model.curves.push({ id: editor.group(() => draw(editor, anchors, { closed: true })), anchors });
    },
    () => [model.sources.push(anchor), editor.setSources([...editor.sources, anchor])],
    () => {
      const x = 0.1 + 0.07 * model.slits++;
      editor.group(() => {
        const id = draw(editor, [at(x, 0.85), at(x, 1)]);
        editor.cut([id]);
        editor.deleteCurve(id);
      });
    },
  ];
  if (model.slits > 0) edits.push(() => [editor.clearCuts(), Object.assign(model, { slits: 0 })]);
  if (landmark)
    edits.push(
      () => [editor.rename(landmark.id, name), Object.assign(landmark, { name })],
      () => {
        for (const to of [place(), point]) editor.dragLandmark(landmark.id, to);
        editor.endDrag();
        Object.assign(landmark, point);
      },
      () => {
        editor.deleteLandmark(landmark.id);
        const freed = (each) => (each.landmark === landmark.id ? { position: landmark.position } : each);
        for (const each of model.curves) each.anchors = each.anchors.map(freed);
        drop('landmarks', (each) => each === landmark);
        drop('sources', (each) => each.landmark === landmark.id);
      },
    );
  if (curve)
    edits.push(
      () => model.regions.push({ id: editor.addRegion(curve.id), curve: curve.id, isOutside: false }),
      () => [editor.moveAnchor(curve.id, 0, anchor), curve.anchors.splice(0, 1, anchor)],
      () => editor.setStyle(curve.id, Object.assign(curve, { hidden: curve.hidden ? undefined : true })),
      () => [
        editor.deleteCurve(curve.id),
        drop('curves', (each) => each === curve),
        drop('regions', (each) => each.curve === curve.id),
      ],
    );
  if (region)
    edits.push(
      () => [editor.deleteRegion(region.id), drop('regions', (each) => each === region)],
      () => [
        editor.setSide(region.id, region.isOutside ? 'smaller' : 'larger'),
        Object.assign(region, { isOutside: !region.isOutside }),
      ],
    );
  return any(edits);
}

test.each(seeds(8))('landmarks, regions, sources and cuts match a list of copies (seed %i)', (seed) => {
  const [surface, roll] = [SURFACES[seed % SURFACES.length], random(seed)];
  const editor = new Editor(surface);
  const states = [{ landmarks: [], curves: [], regions: [], sources: [], slits: 0 }];
  let now = 0;
  for (const step of seeds(70)) {
    const choice = roll();
    if (choice < 0.15) {
      editor.undo();
      now = Math.max(0, now - 1);
    } else if (choice < 0.25) {
      editor.redo();
      now = Math.min(states.length - 1, now + 1);
    } else {
      const model = structuredClone(states[now]);
      editsFor(editor, model, roll, `n${step}`)();
      states.splice(++now, Infinity, model);
    }
    expect([editor.canUndo, editor.canRedo]).toEqual([now > 0, now < states.length - 1]);
    expect(actual(editor)).toEqual(expected(states[now]));
  }
  for (const other of [reloaded(editor), editor.copyTo(surface).editor])
    expect(actual(other)).toEqual(expected(states[now]));
  expect(actual(imported(surface, documentOf(editor)).editor)).toEqual({ ...expected(states[now]), sources: [] });
});
