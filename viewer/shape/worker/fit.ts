/** Which points stand for the open mesh in a cohort, and the warp that they guide. */
import { type ProgressOptions, TautlineError } from '../../../src/index.js';
import { conversionFor } from '../../../src/io/points/conversion.js';
import { FAIR_FIT, GOOD_FIT, misfit, ROUNDING, sampleOf } from '../../../src/io/points/misfit.js';
import { stemOf } from '../../../src/io/points/specimen.js';
import { type Landmark, positionOf } from '../../../src/io/points/types.js';
import type { ShapeModes } from '../../../src/shape/types.js';
import { type ModeWarp, modeWarp } from '../../../src/shape/warp.js';
import type { Session } from '../../worker/session.js';
import { landmarksOf, withGaps } from '../../worker/study.js';
import type { Fit, FitOptions } from '../protocol.js';

type Fitted = Omit<Fit, 'scores'> & { warp?: ModeWarp };

/** A member's points in the mesh's coordinates. They are not snapped, which would change its scores. */
interface Member {
  place: number;
  name: string;
  landmarks: Landmark[];
  misfit: number;
  warnings: string[];
}

const TIMES_NEARER = 2;

/** The controls for placing points, which the library's advice leads to, do nothing to a cohort. */
const ADVICE = /; [^;]*--[a-z].*$/;

function memberOn({ editor: { original } }: Session, model: ShapeModes, place: number, options: FitOptions): Member {
  const given = model.points[place].map(positionOf);
  const { meshSpace, meshUnit } = options;
  const list = { points: [], space: model.space, unit: model.unit };
  const { convert, warnings } = conversionFor(original, given, list, { meshSpace, meshUnit });
  const positions = given.map(convert);
  return {
    place,
    name: model.ids[place],
    landmarks: positions.map((position, i) => ({ label: model.labels[i], location: { position } })),
    misfit: misfit(original, sampleOf(positions)),
    warnings: warnings.map((warning) => warning.replace(ADVICE, '')),
  };
}

function wordsOf(name: string): string {
  return ` ${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
}

/**
 * Specimens that were scanned in one pose lie within a few thousandths of each other's meshes. So the one that fits best
 * is the mesh's own only if it fits closely and alone, or if the mesh's file bears its name.
 */
function ownMember(members: Member[], meshName: string): Member | undefined {
  const [best, next] = members.toSorted((a, b) => a.misfit - b.misfit);
  if (wordsOf(meshName).includes(wordsOf(best.name)) && best.misfit < FAIR_FIT) return best;
  return best.misfit < GOOD_FIT && TIMES_NEARER * (best.misfit + ROUNDING) < next.misfit ? best : undefined;
}

/** Size is removed, and spaces differ by a turn, so the points may pass for being in the cohort's own terms. */
function guided({ subject }: Session, model: ShapeModes, name: string, landmarks: Landmark[]): Fitted {
  try {
    const warp = modeWarp(subject.mesh, { name, landmarks, space: model.space, unit: model.unit }, model);
    return { warp, warnings: warp.warnings };
  } catch (error) {
    if (!(error instanceof TautlineError)) throw error;
    return { warnings: [`the mesh cannot be warped: ${error.message.replace(/^too few specimens .*?: /, '')}`] };
  }
}

function byMember(session: Session, model: ShapeModes, member: Member): Fitted {
  const { name, landmarks } = member;
  const fit = { guide: member.place, misfit: member.misfit };
  const doubted = (doubt: string): string[] => [...member.warnings, `the points of "${name}" ${doubt}`];
  if (!(member.misfit < FAIR_FIT))
    return { ...fit, warnings: doubted('do not lie on this mesh, so they cannot guide a warp') };
  const doubts =
    member.misfit < GOOD_FIT
      ? member.warnings
      : doubted("fit this mesh only loosely; check that it is that specimen's");
  const { warp, warnings } = guided(session, model, name, landmarks);
  return { ...fit, warp, warnings: [...doubts, ...warnings] };
}

function byLandmarks(session: Session, model: ShapeModes, { gaps }: FitOptions): Fitted {
  const { editor, points, subject } = session;
  if (editor.landmarks.length === 0) return { warnings: [] };
  const landmarks = withGaps(landmarksOf(editor), gaps);
  return { ...guided(session, model, stemOf((points ?? subject).name), landmarks), guide: 'landmarks' };
}

/** Unless the user has chosen, a member that lies on the mesh comes before the mesh's landmarks, which were snapped. */
export function fitTo(session: Session, model: ShapeModes, options: FitOptions, progress: ProgressOptions): Fitted {
  const { guide } = options;
  if (model.dimensions === 2) return { warnings: [] };
  if (guide === 'landmarks') return byLandmarks(session, model, options);
  if (guide !== undefined) return byMember(session, model, memberOn(session, model, guide, options));
  const members = model.ids.map((_, place) => {
    progress.onProgress?.(place / model.ids.length);
    return memberOn(session, model, place, options);
  });
  const own = ownMember(members, session.subject.name);
  return own ? byMember(session, model, own) : byLandmarks(session, model, options);
}
