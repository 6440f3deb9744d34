/** New sessions with the work of old ones, which are left as they are. */
import { Editor, type ProgressOptions, type Surface } from '../../src/index.js';
import type { Build, Kept } from './protocol.js';
import { Session, type Subject } from './session.js';

export interface Rebuilt {
  session: Session;
  warnings: string[];
}

/** What `copyTo` says that it has lost, as a reason not to go ahead. */
const LOSSES: [said: RegExp, reason: string][] = [
  [/^(curve .*) was left out: its anchors .*/, 'the anchors of $1 would lie on separate pieces. Delete it first.'],
  [/^(curve .*) (was left out: .*|left the surface, .*)/, '$1 would leave the surface. Delete or move it first.'],
  [/^landmarks outside .*?: (.*)/, 'these landmarks would leave the surface: $1. Delete or move them first.'],
  [/^(cut \d+) leaves .*/, '$1 would leave the surface. Mend it first.'],
];

export function restored(subject: Subject, build: Build, kept: Kept | undefined, progress: ProgressOptions): Session {
  if (!kept) return new Session(subject, build);
  const session = new Session(subject, build, (surface) => Editor.restore(surface, kept.saved, progress));
  session.origins = kept.origins ?? [];
  if (kept.sources?.length) session.editor.setSources(kept.sources.map((position) => ({ position })));
  return session;
}

/** There is no undo for this, so it throws where a landmark, a curve or a cut would be lost. */
function copied({ editor, origins }: Session, subject: Subject, build: Build): Rebuilt {
  const warnings: string[] = [];
  const session = new Session(subject, build, (surface: Surface) => {
    const copy = editor.copyTo(surface);
    warnings.push(...copy.warnings);
    return copy.editor;
  });
  for (const warning of warnings) {
    const loss = LOSSES.find(([said]) => said.test(warning));
    if (loss) throw new Error(warning.replace(...loss));
  }
  session.origins = origins;
  return { session, warnings };
}

/** The same mesh and work under another weld or mask. */
export function rebuilt(old: Session, build: Build): Rebuilt {
  const { session, warnings } = copied(old, old.subject, build);
  const { landmarks, curves } = session.editor;
  // The new editor may give out again the id of something that is gone.
  const live = new Set([...landmarks, ...curves].map(({ id }) => id));
  session.points = old.points && { ...old.points, ids: old.points.ids.filter((id) => live.has(id)), lists: undefined };
  session.shown = old.shown;
  return { session, warnings };
}

/** The same work, measured on one of the twins. The picture stays as it is. */
export function measuredOn(old: Session, name: string): Rebuilt {
  const { layers, twins: others, ...former } = old.subject;
  const twins = new Map(others).set(former.name, former);
  const next = twins.get(name);
  if (!next) throw new Error(`${name} is not open`);
  twins.delete(name);
  const result = copied(old, { ...next, layers, twins }, old.build);
  result.session.shown = twins.get((old.shown ?? former).name);
  return result;
}
