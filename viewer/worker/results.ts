/** The table of results: a row for each measurement of the protocol, and for each curve and region. */
import { lapsDoubt } from '../../src/curve/laps.js';
import { inTurn } from '../../src/curve/trace.js';
import { unless } from '../../src/edit/faults.js';
import {
  type Editor,
  type EditorCurve,
  type EditorRegion,
  meanOver,
  type ProgressOptions,
  type Region,
} from '../../src/index.js';
import { type Landmark, type Measured, type Measurement, measureProtocol, type Result } from '../../src/io/index.js';
import { numberingDoubts, prefixesOf, relabelled } from '../../src/io/study/numbered.js';
import { brief } from '../../src/mesh/wording.js';
import { fromOrigins } from './origins.js';
import type { ResultRow, ResultsView } from './protocol.js';
import { shadeOf } from './regions.js';
import type { Session } from './session.js';
import { landmarksOf } from './study.js';

function methodOf({ kind }: EditorCurve): Result['method'] {
  return kind === 'plain' ? 'exact' : kind === 'followed' ? 'followed' : 'smoothed';
}

/** A curve that a cut meets stays on the surface that it had then, which may have had earlier cuts. */
function isAfterCuts(editor: Editor, id: number): boolean {
  return editor.pieces.length > 0 && Boolean(editor.exportCurves({ ids: [id], methods: ['euclidean'] })[0].afterCuts);
}

/** A section has a second row, for its tape. */
function curveRows({ editor }: Session, curve: EditorCurve, progress: ProgressOptions): ResultRow[] {
  const { id, name, closed, kind, girth } = curve;
  const notes = [
    ...(id === editor.active ? ['it is still being drawn'] : []),
    ...(kind === 'ready' ? [girth === undefined ? 'as drawn, and no shortest path' : 'along a plane section'] : []),
    ...(kind === 'tight' && !curve.cut ? [lapsDoubt(editor.surface, editor.path(id)) ?? []].flat() : []),
    ...(isAfterCuts(editor, id) ? ['on the cut surface'] : []),
  ];
  const row: ResultRow = {
    id,
    name,
    kind: kind === 'tight' ? 'girth' : closed ? 'loop' : 'path',
    value: editor.lengths(id, 'exact', progress).total,
    method: kind === 'ready' ? undefined : methodOf(curve),
    notes,
  };
  if (girth === undefined) return [row];
  const tape = `the convex hull of the section${closed ? '' : ', across its gap'}`;
  return [row, { id, name: `${name}, tape`, kind: 'girth', value: girth, notes: [tape] }];
}

/** Of the layers that are quantities, not labels. */
function meansOver({ subject }: Session, region: Region): Pick<Result, 'means' | 'notes'> {
  const found = [...subject.layers.values()]
    .filter(({ regions }) => regions.length === 0)
    .map(({ name, values }) => ({ name, ...meanOver(region, values) }));
  return {
    means: Object.fromEntries(found.map(({ name, mean }) => [name, mean])),
    notes: found
      .filter(({ missingArea }) => missingArea > 0)
      .map(({ name, missingArea }) => `${name} has no value on ${brief((100 * missingArea) / region.area)}% of it`),
  };
}

function regionResult(session: Session, { id, name, side }: EditorRegion, curve: EditorCurve) {
  const { editor, memo, shown } = session;
  const { length, closed, points } = editor.path(curve.id);
  const outline = [side, closed, length, points[0].position, points[points.length >> 1].position];
  const row: ResultRow = { id, name, kind: 'area' };
  const refused = (cause: string): void => {
    row.notes = [cause.replace(`region "${name}": `, '')];
  };
  const region = unless('NO_REGION', () => memo.get(outline, () => editor.region(id)), refused);
  if (!region) return { row };
  const corners = memo.get([...outline, shown?.hash ?? ''], () => shadeOf(session, curve.id, region));
  const method = curve.kind === 'ready' ? undefined : methodOf(curve);
  return { row: { ...row, value: region.area, method, ...meansOver(session, region) }, shade: { id, corners } };
}

/** A landmark whose name was taken has got a number, and may be the one that was meant, as from a corrected file. */
function rivalNotes({ landmarks }: Editor, row: Measurement): string[] {
  return landmarks.flatMap(({ name }) => {
    const [, taken] = /^(.*) \(\d+\)$/.exec(name) ?? [];
    return row.landmarks.includes(taken) && !row.landmarks.includes(name)
      ? `it uses "${taken}", and not "${name}"`
      : [];
  });
}

/** Just as `tautline measure` does, so on the uncut mesh. Only the rows whose landmarks have moved are found again. */
function protocolResults(
  { editor, memo }: Session,
  protocol: Measurement[],
  curvePoints: Landmark[],
  options: ProgressOptions,
): Measured[] {
  const landmarks = protocol.length > 0 ? [...landmarksOf(editor), ...curvePoints] : [];
  const plain = (name: string): string => name.trim().normalize().toLowerCase();
  const prefixes = prefixesOf(landmarks, protocol);
  return inTurn(protocol, options, (row, progress) => {
    const own = landmarks
      .map((landmark) => ({ ...landmark, label: relabelled(landmark.label, prefixes) }))
      .filter(({ label }) => row.landmarks.some((name) => plain(name) === plain(label)));
    const found = memo.get([row, own], () => measureProtocol(editor.original, own, [row], progress)[0]);
    const doubts = [...numberingDoubts(row.landmarks, prefixes), ...rivalNotes(editor, row)];
    const uncut = editor.pieces.length > 0 ? ['on the uncut mesh'] : [];
    return { ...found, notes: [...found.notes, ...(found.path ? [...doubts, ...uncut] : [])] };
  });
}

function caveatsOf({ editor, subject, build }: Session): string[] {
  return [
    ...(subject.twins.size > 0 ? [`measured on ${subject.name}`] : []),
    ...(build.mask ? [`under the mask "${build.mask.name}"`] : []),
    ...(subject.warnings ?? []),
    ...editor.original.warnings,
  ];
}

export function resultsOf(session: Session, protocol: Measurement[], progress: ProgressOptions): ResultsView {
  const { editor, shownAt } = session;
  const { curves } = editor;
  const { curvePoints, warnings } = fromOrigins(session);
  const measured = protocolResults(session, protocol, curvePoints, progress);
  const ofCurves = curves
    .filter(({ anchors }) => anchors.length !== 1)
    .flatMap((curve) => curveRows(session, curve, progress));
  const regions = editor.regions.map((region) =>
    regionResult(session, region, curves.find(({ id }) => id === region.curve) as EditorCurve),
  );
  session.memo.sweep();
  const linesOf = (chords: boolean) =>
    measured.flatMap(({ kind, path }) => (path && (kind === 'chord') === chords ? [path.points.map(shownAt)] : []));
  return {
    rows: [...measured.map(({ path, samples, ...row }) => row), ...ofCurves, ...regions.map(({ row }) => row)],
    caveats: [...caveatsOf(session), ...warnings],
    shades: regions.flatMap(({ shade }) => shade ?? []),
    lines: linesOf(false),
    chords: linesOf(true),
    samples: measured.flatMap(({ samples = [] }) => samples.map(shownAt)),
  };
}
