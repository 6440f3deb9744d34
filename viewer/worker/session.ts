import { costsFromValues } from '../../src/curve/value-costs.js';
import {
  type DistanceField,
  Editor,
  type Follow,
  type Mesh,
  type ProgressOptions,
  type SavedWork,
  Surface,
  TautlineError,
  type Vec3,
} from '../../src/index.js';
import type { Specimen } from '../../src/io/index.js';
import { distance, nodePosition } from '../../src/mesh/vector.js';
import type { Layer } from './layers.js';
import type { Build, FollowChoice, Frame, MeshInfo } from './protocol.js';

export interface PointsFile {
  name: string;
  specimens: Specimen[];
  /** The curves that it has given. */
  curveIds: number[];
}

/** What stays when the weld or the mask changes. */
interface Subject {
  name: string;
  hash: string;
  mesh: Mesh;
  frame?: Frame;
  layers: Map<string, Layer>;
}

/** A picked position lies within this share of the diagonal from the surface. */
const PICKING_ERROR = 1e-5;

function frameOf({ topology: { bulk } }: Surface): Frame {
  const { min, max } = bulk;
  return {
    centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2],
    radius: distance(min, max) / 2 || 1,
  };
}

/** The places that the work is tied to: anchors, lines that are not searched for again, and cuts. */
function footholdsOf(editor: Editor): Vec3[] {
  const points = editor.curves.flatMap(({ id, kind, anchors }) =>
    kind === 'plain' ? anchors : editor.path(id).points,
  );
  const onCuts = editor.pieces.flatMap(({ mesh, sourceVertices }) =>
    [...sourceVertices.keys()]
      .filter((vertex) => sourceVertices[vertex] < 0)
      .map((vertex) => nodePosition(mesh.positions as Float64Array, vertex)),
  );
  return [...points.map(({ position }) => position), ...onCuts];
}

/** One mesh, under one weld and mask, and all that is being done on it. */
export class Session {
  readonly editor: Editor;
  readonly frame: Frame;
  /** The points file that was opened last. */
  points?: PointsFile;
  /** The distances last found, and the surface that they are of. */
  field?: DistanceField & { surface: Surface; limit: number };
  private readonly costs = { low: new WeakMap<Float64Array, Follow>(), high: new WeakMap<Float64Array, Follow>() };
  private readonly stages = new WeakMap<Surface, number>();
  private stageCount = 0;

  constructor(
    readonly subject: Subject,
    { weld, mask }: Build,
    saved: SavedWork | undefined,
    progress: ProgressOptions,
  ) {
    const surface = new Surface(subject.mesh, { weld, mask: mask?.kept });
    this.editor = saved ? Editor.restore(surface, saved, progress) : new Editor(surface);
    // Masked faces are drawn too.
    this.frame = subject.frame ?? frameOf(mask ? new Surface(subject.mesh) : surface);
  }

  get info(): MeshInfo {
    const { name, hash, mesh, layers } = this.subject;
    const { report, warnings, topology } = this.editor.original;
    return {
      name,
      hash,
      report,
      warnings,
      space: mesh.space,
      unit: mesh.unit,
      usualWeld: topology.usualWeld,
      hasStrays: distance(report.bounds.min, report.bounds.max) > 2 * topology.diagonal,
      layers: [...layers.values()].map((layer) => ({ name: layer.name, regions: layer.regions.map(([key]) => key) })),
    };
  }

  /** A number for the current surface. */
  get stage(): number {
    const { surface } = this.editor;
    const stage = this.stages.get(surface) ?? this.stageCount++;
    this.stages.set(surface, stage);
    return stage;
  }

  /** The same mesh under another weld or mask, with the present work or else with `other`. This one is left as it is. */
  rebuilt(build: Build, other: SavedWork | undefined, progress: ProgressOptions): Session {
    const { subject, frame, editor, points } = this;
    const session = new Session({ ...subject, frame }, build, other ?? editor.save(), progress);
    // On a cut surface, restoring goes by position, and would move a masked anchor to the mask's rim without a word.
    if (build.mask && !other && !footholdsOf(editor).every((position) => session.isOnSurface(position, this)))
      throw new TautlineError('BAD_LOCATION', 'some of the work is not on the surface: the mask leaves it out');
    // The new editor may give out again the id of a curve that is gone.
    const ids = editor.curves.map(({ id }) => id);
    if (points && !other) session.points = { ...points, curveIds: points.curveIds.filter((id) => ids.includes(id)) };
    return session;
  }

  /** Whether a position is still on the surface, though it was taken under the weld of `earlier`. */
  isOnSurface(position: Vec3, earlier: Session = this): boolean {
    const { original } = this.editor;
    const welds = original.topology.weld + earlier.editor.original.topology.weld;
    return distance(position, original.locate({ position }).position) <= PICKING_ERROR * 2 * this.frame.radius + welds;
  }

  layerNamed(name: string): Layer {
    const layer = this.subject.layers.get(name);
    if (!layer) throw new TautlineError('BAD_ARGUMENT', `there are no values named "${name}"`);
    return layer;
  }

  follow(choice: FollowChoice): Follow | undefined {
    if (typeof choice === 'string') return choice === 'none' ? undefined : choice;
    const { values } = this.layerNamed(choice.values);
    const costs = this.costs[choice.prefer].get(values) ?? costsFromValues(values, choice.prefer);
    this.costs[choice.prefer].set(values, costs);
    return costs;
  }

  get currentField(): NonNullable<Session['field']> {
    if (this.field?.surface === this.editor.surface) return this.field;
    throw new TautlineError('BAD_ARGUMENT', 'there is no distance map yet: click a source first');
  }
}
