import { transfer } from 'comlink';
import type { Mesh } from '../../../src/index.js';
import { parseDicomTags } from '../../../src/io/dicom/index.js';
import { meshHash } from '../../../src/io/document/hash.js';
import type { DicomAttribute, MeshFormat, ScanFile, ScanInfo } from '../../../src/io/index.js';
import { serializeMesh } from '../../../src/io/mesh/serialize.js';
import { list } from '../../../src/io/scan/list.js';
import { decodeSlice, read } from '../../../src/io/scan/read.js';
import { SlicePool } from '../../../src/io/scan/slice-pool.js';
import type { SliceTask } from '../../../src/io/scan/types.js';
import { TautlineError } from '../../../src/mesh/errors.js';
import { type ExtractOptions, extractSurface, type Scan, type Voxels } from '../../../src/scan/index.js';
import { watch } from '../../worker/job.js';
import type { Job } from '../../worker/protocol.js';
import type { Brick, Made, Reading, Recipe, Sheet, Slice, Source, Span, Summary } from '../protocol.js';
import { brickOf, coarse, outlineOn, valuesOn } from './pictures.js';
import { Helpers } from './pool.js';
import { holdsScan, isValues, scanFiles } from './sources.js';
import { summaryOf } from './summary.js';

const PREVIEW_VOXELS = 1.5e6;
/** The page would take minutes and gigabytes over more triangles than this, so it takes them only when told to. */
const MOST_TRIANGLES = 4e6;

function insideOf({ take, level }: Recipe): ExtractOptions {
  return take === 'level' ? { level } : take === 'labels' ? {} : { label: take };
}

function optionsOf(recipe: Recipe): ExtractOptions {
  const { cap, largest, smooth, triangles = MOST_TRIANGLES } = recipe;
  const filters = recipe.filters.split(/\s+/).filter(Boolean);
  return { ...insideOf(recipe), filters, cap, keep: largest ? 'largest' : undefined, smooth, triangles };
}

/** Of numbers alone: a file's name or a label's may be the patient's. */
function nameOf({ take, level }: Recipe): string {
  return `scan-${take === 'level' ? `level-${level}` : take === 'labels' ? take : `label-${take}`}.ply`;
}

/** All that a scan's worker does for the page. It holds one scan, whose voxels never leave it at full size. */
export class Scanner {
  private files: ScanFile[] = [];
  private opened?: Scan;
  private small?: Scan;
  /** The surface last made, and the one that the page has taken. */
  private offered?: Mesh;
  private surface?: Mesh;

  private get scan(): Scan {
    if (!this.opened) throw new Error('open a scan first');
    return this.opened;
  }

  /** The series in some files: none, if the files are for the rest of the viewer. */
  async list(job: Job, sources: Source[]): Promise<ScanInfo[]> {
    const progress = watch(job);
    this.files = scanFiles(sources);
    if (!(await holdsScan(this.files, progress.onProgress))) return [];
    return (await list(this.files, progress)).filter((info) => !isValues(info));
  }

  async read(job: Job, reading: Reading): Promise<{ summary: Summary; warnings: string[] }> {
    const warnings: string[] = [];
    const decoder = new SlicePool(new Helpers());
    const options = { ...reading, ...watch(job), decoder, onWarning: (text: string) => warnings.push(text) };
    this.opened = await read(this.files, options).finally(() => decoder.close());
    return { summary: summaryOf(this.scan), warnings };
  }

  attributes(series: string): Promise<DicomAttribute[]> {
    return parseDicomTags(this.files, { series });
  }

  /** For another such worker, which has started this one to help it. */
  async decode(task: SliceTask): Promise<Voxels> {
    const values = await decodeSlice(task);
    return transfer(values, [values.buffer as ArrayBuffer]);
  }

  async make(job: Job, recipe: Recipe): Promise<Made> {
    const warnings: string[] = [];
    const options = { ...optionsOf(recipe), ...watch(job), onWarning: (text: string) => warnings.push(text) };
    const mesh = extractSurface(this.scan, options);
    // A reduction ends at its target, or a few short of it.
    if (!recipe.triangles && mesh.triangles.length / 3 > 0.9999 * MOST_TRIANGLES)
      warnings.push('the surface was reduced to 4 million triangles, to fit the page; “Reduce to” can allow more');
    this.offered = mesh;
    const blob = new Blob([(await serializeMesh(mesh, 'ply')) as BlobPart]);
    return { recipe, file: { name: nameOf(recipe), blob }, hash: meshHash(mesh), warnings };
  }

  accept(): void {
    this.surface = this.offered;
  }

  /** The surface of a coarse copy, without filters or finishing; or nothing, where it has none. */
  preview(recipe: Recipe): Mesh | undefined {
    this.small ??= coarse(this.scan, PREVIEW_VOXELS);
    try {
      return extractSurface(this.small, { ...insideOf(recipe), cap: recipe.cap });
    } catch (error) {
      if (error instanceof TautlineError) return undefined;
      throw error;
    }
  }

  slice(sheet: Sheet): Slice {
    const values = valuesOn(this.scan, sheet);
    const outline = this.surface ? outlineOn(this.surface, sheet) : new Float32Array();
    return transfer({ sheet, values, outline }, [values.buffer, outline.buffer]);
  }

  brick(span: Span): Brick {
    const brick = brickOf(this.scan, span);
    return transfer(brick, [brick.values.buffer]);
  }

  async write(format: MeshFormat): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    if (!this.surface) throw new Error('make a surface first');
    const warnings: string[] = [];
    return { bytes: await serializeMesh(this.surface, format, { onWarning: (text) => warnings.push(text) }), warnings };
  }
}
