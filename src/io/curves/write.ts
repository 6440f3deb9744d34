import { optionsOf } from '../../mesh/door.js';
import { checkChoice, TautlineError } from '../../mesh/errors.js';
import { some } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import { encodeLines } from '../core/text.js';
import { jsonLines } from '../document/layout.js';
import type { PathsDocument } from '../document/types.js';
import { checkedDocument } from '../document/write.js';
import { SPACES, type Space } from '../points/types.js';
import { polylinesOf } from './polylines.js';
import { curvesAsCsv, curvesAsMarkups, curvesAsObj, curvesAsVtk } from './text-formats.js';

export const CURVE_FORMATS = ['json', 'csv', 'obj', 'glb', 'vtk', 'mrk.json'] as const;

export type CurveFormat = (typeof CURVE_FORMATS)[number];

const TEXT_WRITERS = { csv: curvesAsCsv, obj: curvesAsObj, vtk: curvesAsVtk, 'mrk.json': curvesAsMarkups };

/** A sound document as a file: the lines of a text, made as they are asked for, or else bytes. */
export async function curveFile(
  document: PathsDocument,
  format: CurveFormat,
  meshUnit?: string,
): Promise<Iterable<string> | Uint8Array> {
  if (format === 'json') return jsonLines(document);
  const lines = polylinesOf(document);
  if (lines.length === 0) throw new TautlineError('BAD_ARGUMENT', `there is no path to write as ${format}`);
  if (format === 'glb') return (await import('./glb.js')).curvesAsGlb(lines);
  return TEXT_WRITERS[format](lines, document.mesh.space, meshUnit);
}

/** Warnings, for a format that cannot mark them, of the paths that the whole mesh would not give again. */
export function unmarkedPaths({ curves }: PathsDocument, format: CurveFormat): string[] {
  const ways = { afterCuts: 'on a cut surface', maskedFaces: 'under a mask' };
  return (['afterCuts', 'maskedFaces'] as const).flatMap((field) => {
    const names = curves.filter((curve) => curve[field]).map(({ name }) => quote(name));
    if (names.length === 0 || format === 'json') return [];
    return `the ${format} file does not record that these were measured ${ways[field]}, as json does: ${some(names)}`;
  });
}

/**
 * The curves of a paths document as a file. Formats other than `json` hold a line for each path, or the samples of a
 * resampled curve. Coordinates stay those of the mesh; `space` says which space that is, where the document does not.
 * Slicer takes a `mrk.json` for millimetres: give `meshUnit`, and the file is converted and states its unit.
 * Only `json` records that a path was found after a cut or under a mask; the others tell `onWarning`.
 *
 * @example
 * await writeFile('suture.mrk.json', await serializeCurves(document, 'mrk.json'));
 */
export async function serializeCurves(
  document: PathsDocument,
  format: CurveFormat,
  options: { space?: Space; meshUnit?: string; onWarning?: (message: string) => void } = {},
): Promise<Uint8Array> {
  checkChoice('the format of curves', format, CURVE_FORMATS);
  const checked = checkedDocument(document);
  const { space = checked.mesh.space, meshUnit, onWarning } = optionsOf(options);
  if (space !== undefined) checkChoice('space', space, SPACES);
  const file = await curveFile({ ...checked, mesh: { ...checked.mesh, ...(space && { space }) } }, format, meshUnit);
  for (const warning of unmarkedPaths(checked, format)) onWarning?.(warning);
  return file instanceof Uint8Array ? file : encodeLines(file);
}
