import type { Vec3 } from '../../src/index.js';
import type { ColorMapName, ScanInfo } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import type { Link } from './link.js';
import type { Made, Reading, Recipe, Source, Span, Summary } from './protocol.js';
import type { Knot, VolumeMode } from './transfer.js';

/** A scan that has been read. Its names and warnings may tell who the patient is: they are shown, and never kept. */
export interface OpenScan {
  link: Link;
  sources: Source[];
  info: ScanInfo;
  reading: Reading;
  summary: Summary;
  warnings: string[];
}

/** All that the page shows of a scan. A field is replaced, never changed in place. */
export interface ScanState {
  scan: OpenScan;
  /** The surface that is being measured. */
  made: Made;
  /** What the controls say. Where it is not the recipe of `made`, a preview stands in for the surface. */
  recipe: Recipe;
  isMaking: boolean;
  /** Where the three slices meet. */
  cursor: Vec3;
  /** The values that the slices show as black and as white. */
  greys: Span;
  mode?: VolumeMode;
  knots: Knot[];
  colorMap: ColorMapName;
  /** Multiplies the volume's opacity, or its brightness. */
  strength: number;
  surfaceOpacity: number;
}

type Watcher = { keys: (keyof ScanState)[]; react: (state: ScanState) => void };

/** The open scan, if there is one, for the parts that show it. */
export class Desk {
  state?: Readonly<ScanState>;
  /** The hash of a surface that is on its way to being the open mesh. */
  arriving?: string;
  private readonly watchers: Watcher[] = [];
  private readonly closers: (() => void)[] = [];

  constructor(readonly app: App) {
    app.store.watch(['mesh'], ({ mesh }) => {
      if (mesh?.hash !== this.state?.made.hash && mesh?.hash !== this.arriving) this.close();
    });
  }

  open(state: ScanState): void {
    this.close();
    this.state = state;
    for (const { react } of this.watchers) react(this.state);
  }

  set(changes: Partial<ScanState>): void {
    const before = this.state;
    if (!before) return;
    this.state = { ...before, ...changes };
    for (const { keys, react } of this.watchers) {
      if (keys.some((key) => key in changes && changes[key] !== before[key])) react(this.state);
    }
  }

  /** Calls `react` when a scan opens, and whenever one of `keys` changes. */
  watch(keys: Watcher['keys'], react: Watcher['react']): void {
    this.watchers.push({ keys, react });
  }

  onClose(react: () => void): void {
    this.closers.push(react);
  }

  close(): void {
    if (!this.state) return;
    this.state.scan.link.close();
    this.state = undefined;
    for (const react of this.closers) react();
  }
}

export function isPending({ recipe, made }: ScanState): boolean {
  return (Object.keys({ ...recipe, ...made.recipe }) as (keyof Recipe)[]).some(
    (key) => recipe[key] !== made.recipe[key],
  );
}
