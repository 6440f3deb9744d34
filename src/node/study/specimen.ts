/** One specimen of a study, from its files to its numbers. */
import { quote } from '../../io/core/refuse.js';
import { type PlaceOptions, placeSpecimen } from '../../io/points/place.js';
import { parseSpecimen } from '../../io/points/read.js';
import type { Landmark, Space, Specimen } from '../../io/points/types.js';
import { measureProtocol } from '../../io/study/measure.js';
import type { Measurement } from '../../io/study/measurement.js';
import { prefixesOf, relabelled } from '../../io/study/numbered.js';
import { scaledValue } from '../../io/study/results.js';
import { TautlineError } from '../../mesh/errors.js';
import { Surface } from '../../mesh/surface.js';
import type { SurfacePoint, Vec3 } from '../../mesh/types.js';
import { unitNamed, unitRatio } from '../../mesh/units.js';
import { scaled } from '../../mesh/vector.js';
import { readBytes } from '../files.js';
import { readMask, readMesh } from '../mesh-files.js';

/** What holds for every specimen. */
export interface StudySettings extends PlaceOptions {
  protocol: Measurement[];
  weld?: number | false;
  mask?: { path: string; select?: string };
  /** Which specimen to take from each file of landmarks. */
  specimen?: string;
  /** The unit to convert to. Without it, each mesh keeps its own. */
  unit?: string;
}

export interface SpecimenTask {
  meshPath: string;
  pointsPath: string;
  settings: StudySettings;
}

/** Everything here is in `unit`. */
export interface Findings {
  /** The mesh's, if it states one, or else the one that was asked for. */
  unit?: string;
  space?: Space;
  /** The diagonal of the mesh. */
  size: number;
  landmarks: { label: string; position?: Vec3; moved?: number }[];
  /** In the order of the protocol. */
  measurements: { value?: number; samples?: Vec3[] }[];
}

/** A specimen that could not be opened has notes alone. */
export interface Outcome {
  findings?: Findings;
  notes: string[];
}

/** A vertex that is masked, or that the mesh lacks, costs only the measurements that use it. */
function withoutStrays(surface: Surface, specimen: Specimen, notes: string[]): Specimen {
  const checked = ({ label, location }: Landmark): Landmark => {
    try {
      if (location && !('position' in location)) surface.locate(location);
      return { label, location };
    } catch (error) {
      if (!(error instanceof TautlineError)) throw error;
      notes.push(`point ${quote(label)}: ${error.message}`);
      return { label };
    }
  };
  return { ...specimen, landmarks: specimen.landmarks.map(checked) };
}

async function openSurface({ meshPath, settings: { mask, weld } }: SpecimenTask, notes: string[]): Promise<Surface> {
  const onWarning = (text: string): void => void notes.push(text);
  const mesh = await readMesh(meshPath, { onWarning });
  const kept = mask && (await readMask(mask.path, { mesh, select: mask.select, onWarning }));
  const surface = new Surface(mesh, { weld, mask: kept });
  notes.push(...surface.warnings);
  return surface;
}

/** What takes lengths from a mesh's unit to the one that is asked for. */
function scaleTo(unit: string | undefined, own = 'mm'): number {
  if (unit === undefined || unitNamed(own)) return unitRatio(own, unit);
  throw new TautlineError('BAD_FILE', `the mesh's unit ${quote(own)} cannot be converted to ${unit}; set --mesh-unit`);
}

async function find(task: SpecimenTask, notes: string[]): Promise<Findings> {
  const { pointsPath, settings } = task;
  const given = parseSpecimen(await readBytes(pointsPath), { name: pointsPath, specimen: settings.specimen });
  const surface = await openSurface(task, notes);
  const placed = placeSpecimen(surface, withoutStrays(surface, given, notes), settings);
  notes.push(...placed.warnings);
  const scale = scaleTo(settings.unit, placed.unit);
  const results = measureProtocol(surface, placed.landmarks, settings.protocol);
  notes.push(...results.flatMap((result) => result.notes.map((note) => `${result.name}: ${note}`)));
  if (scale !== 1 && notes.length > 0)
    notes.push(`lengths in these notes are in ${placed.unit ?? 'mm'}, and the table is in ${settings.unit}`);
  const place = ({ position }: SurfacePoint): Vec3 => scaled(position, scale);
  const prefixes = prefixesOf(placed.landmarks, settings.protocol);
  return {
    unit: settings.unit ?? unitNamed(placed.unit ?? '') ?? placed.unit,
    space: placed.space,
    size: scale * surface.topology.diagonal,
    landmarks: placed.landmarks.map(({ label, location, moved = 0 }) => ({
      label: relabelled(label, prefixes),
      ...(location && { position: place(location), moved: scale * moved }),
    })),
    measurements: results.map((result) => ({ value: scaledValue(result, scale), samples: result.samples?.map(place) })),
  };
}

/** Whatever goes wrong is a note, but for a lack of memory. */
export async function measureSpecimen(task: SpecimenTask): Promise<Outcome> {
  const notes: string[] = [];
  try {
    return { findings: await find(task, notes), notes };
  } catch (error) {
    // An array that cannot be had ends the worker, so that the pool tries again with more memory free.
    if (error instanceof RangeError && /alloc/i.test(error.message)) throw error;
    return { notes: [...notes, `not measured: ${error instanceof Error ? error.message : String(error)}`] };
  }
}
