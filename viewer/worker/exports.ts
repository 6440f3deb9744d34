/** Curves, regions, pieces and maps as files. */
import type { DistanceField, ExportOptions, Mesh } from '../../src/index.js';
import {
  type CurveFormat,
  createDocument,
  type DocumentUnits,
  type FieldFormat,
  type MeshFormat,
  type RegionFormat,
  type ResultUnits,
  serializeCurves,
  serializeField,
  serializeMesh,
  serializeRegion,
  serializeResults,
} from '../../src/io/index.js';
import { sourceVerticesOf } from './layers.js';
import type { ResultsView } from './protocol.js';
import type { Session } from './session.js';
import type { Exported } from './study.js';

export interface Written {
  name: string;
  bytes: Uint8Array;
  warnings: string[];
}

export type MapOptions = Parameters<typeof serializeField>[3];

export interface CurveOptions extends ExportOptions, DocumentUnits {
  space: Mesh['space'];
  /** That of the coordinates, whatever is shown. */
  meshUnit?: string;
}

export async function curvesFile(
  { editor, subject }: Session,
  format: CurveFormat,
  options: CurveOptions,
): Promise<Exported> {
  const warnings: string[] = [];
  const document = createDocument(subject.mesh, subject.name, editor.exportWork(options), options);
  const bytes = await serializeCurves(document, format, { ...options, onWarning: (text) => warnings.push(text) });
  return { bytes, warnings };
}

export function regionFile({ editor, subject }: Session, id: number, format: RegionFormat): Uint8Array {
  const name = editor.regions.find((region) => region.id === id)?.name;
  return serializeRegion(subject.mesh, { mask: editor.region(id).mask, name }, format);
}

/** Rows may be taken from the file one by one, so each carries what holds for all. */
export function resultsFile({ rows, caveats }: ResultsView, units: ResultUnits): Uint8Array {
  return serializeResults(
    rows.map((row) => ({ ...row, notes: [...(row.notes ?? []), ...caveats] })),
    units,
  );
}

/** A mesh with side files becomes one zip: a browser may rename or block separate downloads, which name each other. */
export async function meshFile(mesh: Mesh, stem: string, format: MeshFormat): Promise<Written> {
  const name = `${stem}.${format}`;
  const warnings: string[] = [];
  const beside = new Map<string, Uint8Array>();
  const bytes = await serializeMesh(mesh, format, {
    name,
    onWarning: (text) => warnings.push(text),
    writeSideFile(wanted, content) {
      const free = beside.has(wanted) ? `${beside.size}-${wanted}` : wanted;
      beside.set(free, content);
      return free;
    },
  });
  if (beside.size === 0) return { name, bytes, warnings };
  const { zipSync } = await import('fflate');
  return {
    name: `${stem}.zip`,
    bytes: zipSync({ [name]: bytes, ...Object.fromEntries(beside) }, { level: 1 }),
    warnings,
  };
}

/** A vertex that a cut has doubled takes the nearer of its sides. */
function onOriginal({ distances, nearest }: DistanceField, sources: Int32Array, count: number): DistanceField {
  const field = { distances: new Float64Array(count).fill(Infinity), nearest: new Int32Array(count).fill(-1) };
  sources.forEach((source, vertex) => {
    if (source < 0 || distances[vertex] >= field.distances[source]) return;
    field.distances[source] = distances[vertex];
    field.nearest[source] = nearest[vertex];
  });
  return field;
}

/** PLY and GLB bring their own mesh, cuts and all. The other formats must fit the mesh's file. */
export function mapFile(
  { editor, currentField }: Session,
  format: FieldFormat,
  options: MapOptions,
): Promise<Uint8Array> {
  const { surface, distances, nearest, limit } = currentField;
  const limited = {
    distances: distances.map((distance) => (distance <= limit ? distance : Infinity)),
    nearest: nearest.map((source, vertex) => (distances[vertex] <= limit ? source : -1)),
  };
  const { original } = editor;
  if (surface === original || format === 'ply' || format === 'glb')
    return serializeField(surface.mesh, limited, format, options);
  const field = onOriginal(limited, sourceVerticesOf(editor), original.report.vertices);
  return serializeField(original.mesh, field, format, options);
}
