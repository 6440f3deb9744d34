import { costsFromValues } from '../../src/curve/value-costs.js';
import {
  type DistanceField,
  Editor,
  type Follow,
  type Mesh,
  Surface,
  type SurfacePoint,
  TautlineError,
  type Vec3,
} from '../../src/index.js';
import type { Specimen } from '../../src/io/index.js';
import { distance } from '../../src/mesh/vector.js';
import type { Layer } from './layers.js';
import { Memo } from './memo.js';
import { positionOn } from './origins.js';
import type { Build, FollowChoice, Frame, MeshInfo, Origin } from './protocol.js';

export interface PointsFile {
  name: string;
  specimens: Specimen[];
  /** The landmarks and curves that it has given. */
  ids: number[];
  /** Its label for each of those landmarks, which the user may since have renamed. */
  labels?: Map<number, string>;
  /** Its plain lists of landmarks, which may be joined into curves. */
  lists?: { name: string; ids: number[] }[];
}

export interface NamedMesh {
  name: string;
  hash: string;
  mesh: Mesh;
  frame?: Frame;
  /** What its reader said. */
  warnings?: string[];
}

/** What stays when the weld or the mask changes. */
export interface Subject extends NamedMesh {
  layers: Map<string, Layer>;
  /** Other shapes of the same faces, by name. They are only ever drawn. */
  twins: Map<string, NamedMesh>;
}

function frameOf({ topology: { bulk } }: Surface): Frame {
  const { min, max } = bulk;
  return {
    centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2],
    radius: distance(min, max) / 2 || 1,
  };
}

/** One mesh, under one weld and mask, and all that is being done on it. */
export class Session {
  readonly editor: Editor;
  /** The twin that is drawn in place of the measured mesh. */
  shown?: NamedMesh;
  readonly memo = new Memo();
  /** The points file that was opened last. */
  points?: PointsFile;
  origins: readonly Origin[] = [];
  /** The distances last found, and the surface that they are of. */
  field?: DistanceField & { surface: Surface; limit: number };
  private readonly costs = { low: new WeakMap<Float64Array, Follow>(), high: new WeakMap<Float64Array, Follow>() };
  private readonly stages = new WeakMap<Surface, number>();
  private stageCount = 0;

  constructor(
    readonly subject: Subject,
    readonly build: Build,
    editorOn = (surface: Surface): Editor => new Editor(surface),
  ) {
    const { weld, mask } = build;
    const surface = new Surface(subject.mesh, { weld, mask: mask?.kept });
    this.editor = editorOn(surface);
    // A frame takes in masked faces, which are drawn too.
    if (!mask) subject.frame ??= frameOf(surface);
  }

  get frame(): Frame {
    const drawn = this.shown ?? this.subject;
    drawn.frame ??= frameOf(new Surface(drawn.mesh));
    return drawn.frame;
  }

  get info(): MeshInfo {
    const { name, hash, mesh, layers, twins } = this.subject;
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
      twins: [...twins.keys()],
      shown: this.shown?.name,
    };
  }

  /** A number for the current surface. */
  get stage(): number {
    const { surface } = this.editor;
    const stage = this.stages.get(surface) ?? this.stageCount++;
    this.stages.set(surface, stage);
    return stage;
  }

  /** Where a point is drawn. After a cut, faces have other numbers than a twin's. */
  readonly shownAt = (point: SurfacePoint): Vec3 => {
    const { shown } = this;
    if (!shown) return point.position;
    return positionOn(shown.mesh, this.onOriginal(point));
  };

  readonly onOriginal = (point: SurfacePoint): SurfacePoint =>
    this.editor.pieces.length > 0 ? this.editor.original.locate({ position: point.position }) : point;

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
