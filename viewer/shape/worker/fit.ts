/** Which points stand for the open mesh in a cohort, and the warp that they guide. */
import { type ProgressOptions, TautlineError } from '../../../src/index.js';
import { conversionFor } from '../../../src/io/points/conversion.js';
import { FAIR_FIT, misfit, ROUNDING, sampleOf, TIMES_BETTER } from '../../../src/io/points/misfit.js';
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
  landmarks: Landmark[];
  misfit: number;
  warnings: string[];
}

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
    landmarks: positions.map((position, i) => ({ label: model.labels[i], location: { position } })),
    misfit: misfit(original, sampleOf(positions)),
    warnings: warnings.map((warning) => warning.replace(ADVICE, '')),
  };
}

/** Specimens that were scanned in one pose all lie near each other's meshes, so the best must be far better than the next. */
function ownMember(members: Member[]): Member | undefined {
  const [best, next] = members.toSorted((a, b) => a.misfit - b.misfit);
  return best.misfit < FAIR_FIT && TIMES_BETTER * (best.misfit + ROUNDING) < next.misfit ? best : undefined;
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
  const name = model.ids[member.place];
  const { warp, warnings } = guided(session, model, name, member.landmarks);
  const astray = `the points of "${name}" do not lie on this mesh, so they cannot guide a warp`;
  const fit = { guide: member.place, misfit: member.misfit };
  return member.misfit < FAIR_FIT
    ? { ...fit, warp, warnings: [...member.warnings, ...warnings] }
    : { ...fit, warnings: [...member.warnings, astray] };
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
  const own = ownMember(
    model.ids.map((_, place) => {
      progress.onProgress?.(place / model.ids.length);
      return memberOn(session, model, place, options);
    }),
  );
  return own ? byMember(session, model, own) : byLandmarks(session, model, options);
}
