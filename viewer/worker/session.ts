import { costsFromValues } from '../../src/curve/value-costs.js';
import { type DistanceField, type Editor, type Follow, type Surface, TautlineError } from '../../src/index.js';
import type { FollowChoice } from './protocol.js';

/** One mesh and all that is being done on it. */
export class Session {
  readonly values = new Map<string, Float64Array>();
  /** The distances last found, and the surface that they are of. */
  field?: DistanceField & { surface: Surface; limit: number };
  private readonly costs = { low: new WeakMap<Float64Array, Follow>(), high: new WeakMap<Float64Array, Follow>() };
  private readonly stages = new WeakMap<Surface, number>();
  private stageCount = 0;

  constructor(
    readonly name: string,
    readonly editor: Editor,
  ) {
    for (const [key, values] of Object.entries(editor.original.mesh.values ?? {})) this.values.set(key, values);
  }

  /** A number for the current surface. */
  get stage(): number {
    const { surface } = this.editor;
    const stage = this.stages.get(surface) ?? this.stageCount++;
    this.stages.set(surface, stage);
    return stage;
  }

  valuesNamed(name: string): Float64Array {
    const values = this.values.get(name);
    if (!values) throw new TautlineError('BAD_ARGUMENT', `there are no values named "${name}"`);
    return values;
  }

  follow(choice: FollowChoice): Follow | undefined {
    if (typeof choice === 'string') return choice === 'none' ? undefined : choice;
    const values = this.valuesNamed(choice.values);
    const costs = this.costs[choice.prefer].get(values) ?? costsFromValues(values, choice.prefer);
    this.costs[choice.prefer].set(values, costs);
    return costs;
  }

  get currentField(): NonNullable<Session['field']> {
    if (this.field?.surface === this.editor.surface) return this.field;
    throw new TautlineError('BAD_ARGUMENT', 'there is no distance map yet: click a source first');
  }
}
