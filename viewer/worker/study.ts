/** Landmarks and the curves between them, as files for the rest of a study. */
import type { CurveData, Editor, EditorCurve, Mesh, ProgressOptions } from '../../src/index.js';
import {
  type Landmark,
  type Measurement,
  type PointFormat,
  serializeProtocol,
  serializeSpecimens,
} from '../../src/io/index.js';
import { stemOf } from '../../src/io/points/specimen.js';
import { faultOf } from '../../src/io/study/measurement.js';
import type { Gap } from './protocol.js';
import type { Session } from './session.js';

export interface Exported {
  bytes: Uint8Array;
  warnings: string[];
}

/** In the faces of the original mesh. */
export function landmarksOf(editor: Editor): Landmark[] {
  const { landmarks = [] } = editor.exportWork({ ids: editor.landmarks.map(({ id }) => id) });
  return landmarks.map(({ name, face, barycentric, position }) => ({
    label: name,
    location: { face, barycentric, position },
  }));
}

/** A landmark that its file lacked keeps its place, whether or not it has been placed since: TPS has only the order. */
export function withGaps(landmarks: Landmark[], gaps: readonly Gap[]): Landmark[] {
  const list = landmarks.filter(({ label }) => !gaps.some(({ name }) => name === label));
  for (const { name, place } of gaps)
    list.splice(place, 0, landmarks.find(({ label }) => label === name) ?? { label: name });
  return list;
}

export function landmarksFile(
  { editor, subject }: Session,
  format: PointFormat,
  { gaps, ...stated }: { gaps: readonly Gap[]; space: Mesh['space']; unit?: string },
): Exported {
  const warnings: string[] = [];
  const landmarks = withGaps(landmarksOf(editor), gaps);
  const astray = landmarks.findIndex(({ label }, place) => /^\d+$/.test(label) && Number(label) !== place + 1);
  if (format === 'tps' && astray >= 0)
    warnings.push(
      `TPS knows landmarks by their order alone: "${landmarks[astray].label}" is number ${astray + 1} there`,
    );
  const specimen = { ...stated, name: stemOf(subject.name), dimensions: 3 as const, landmarks, curves: [] };
  return { bytes: serializeSpecimens([specimen], format, { onWarning: (text) => warnings.push(text) }), warnings };
}

/** Why a protocol would not give this curve again, if it would not. */
function obstacleTo(
  { landmarks, kind }: EditorCurve,
  { follow, plainSegments, afterCuts }: CurveData,
): string | undefined {
  if (kind === 'ready' || landmarks.includes(undefined)) return 'not all its anchors are on landmarks';
  if (afterCuts) return 'it is measured on a cut surface';
  if (plainSegments || typeof follow === 'object')
    return 'a protocol can only follow ridges, valleys or creases, and that all the way';
  return undefined;
}

/** The measurements of a curve and its regions; or, for each that cannot be one, its name and why. */
function measurementsOf(editor: Editor, curve: EditorCurve, progress: ProgressOptions): (Measurement | string[])[] {
  const [data] = editor.exportCurves({ ids: [curve.id], methods: ['euclidean'], ...progress });
  const regions = editor.regions.filter((region) => region.curve === curve.id);
  const obstacle = obstacleTo(curve, data);
  if (obstacle) return [curve, ...regions].map(({ name }) => [name, obstacle]);
  const names = new Map<number | undefined, string>(editor.landmarks.map(({ id, name }) => [id, name]));
  const way = {
    landmarks: curve.landmarks.map((id) => names.get(id) ?? ''),
    follow: data.follow as Measurement['follow'],
  };
  const kind = curve.kind === 'tight' ? 'girth' : curve.closed ? 'loop' : 'path';
  return [
    { name: curve.name, kind, ...way, resample: curve.sampleCount },
    ...regions.map(({ name, side }): Measurement | string[] =>
      side === 'smaller' && kind === 'loop'
        ? { name, kind: 'area', ...way }
        : [name, "a protocol's area is the smaller side of a loop that is not pulled tight"],
    ),
  ];
}

/** The protocol that is `applied`, if any, and then the curves between landmarks. */
export function protocolFile({ editor }: Session, applied: Measurement[], progress: ProgressOptions): Exported {
  const protocol = [...applied];
  const warnings: string[] = [];
  for (const found of editor.curves.flatMap((curve) => measurementsOf(editor, curve, progress))) {
    const fault = Array.isArray(found) ? `"${found[0]}": ${found[1]}` : faultOf(found, protocol);
    if (fault) warnings.push(`the protocol leaves out ${fault}`);
    else protocol.push(found as Measurement);
  }
  if (protocol.length === 0)
    throw new Error(warnings[0] ?? 'A protocol is made of curves between landmarks. Click two landmarks to make one.');
  return { bytes: serializeProtocol(protocol), warnings };
}
