import { optionsOf, perVertexOf, topologyOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { BALLS, type Filter, parseFilters } from '../../mesh/filters.js';
import type { Surface } from '../../mesh/surface.js';
import type { Topology } from '../../mesh/topology.js';
import type { ProgressOptions } from '../../mesh/types.js';
import { brief } from '../../mesh/wording.js';
import { reporter } from '../progress.js';
import { gaussian, largestLaplacian, NARROWEST_LAPLACIAN } from './gaussian.js';
import { flattened, rolled } from './morphology.js';
import { areasOf, type Report, spacingsOf } from './nodes.js';

/** Options of `filterValues`. */
export interface FilterOptions extends ProgressOptions {
  /** Told of a filter that is too small for the mesh's edges. Show it. */
  onWarning?: (message: string) => void;
}

/** A filter this many times wider than the mesh is a slip of units. */
const WIDEST = 10;
/** As shares of the edges round a node: a smaller Gaussian is narrower than asked, and a smaller ball holds little else. */
const [NARROWEST_GAUSSIAN, NARROWEST_BALL] = [0.45, 0.85];
/** The share of the area that may be too coarse for a filter without a warning. */
const MOST_COARSE = 0.1;

function checkSize(topology: Topology, { name, size, scales }: Filter, warn: FilterOptions['onWarning']): void {
  const text = `${name}:${scales.length > 1 ? `${brief(scales[0])}-` : ''}${brief(size)}`;
  const advice = "sizes are in the mesh's units";
  if (size > WIDEST * topology.diagonal)
    throw new TautlineError(
      'BAD_ARGUMENT',
      `${text} is far wider than the mesh, ${brief(topology.diagonal)}; ${advice}`,
    );
  const narrowest = name in BALLS ? NARROWEST_BALL : name === 'gaussian' ? NARROWEST_GAUSSIAN : NARROWEST_LAPLACIAN;
  const spacings = spacingsOf(topology);
  let [total, coarse, lengths] = [0, 0, 0];
  areasOf(topology).forEach((area, node) => {
    total += area;
    if (scales[0] >= narrowest * spacings[node]) return;
    coarse += area;
    lengths += area * spacings[node];
  });
  if (coarse <= MOST_COARSE * total) return;
  const where = `${Math.round((100 * coarse) / total)}% of the surface, where edges are about ${brief(lengths / coarse, 2)} long`;
  warn?.(`${text} is too small for ${where}; ${advice}`);
}

function applied(topology: Topology, columns: Float64Array[], filter: Filter, report: Report): Float64Array[] {
  const { name, size, scales } = filter;
  if (name === 'gaussian') return gaussian(topology, columns, size, report);
  if (name === 'laplacian') return largestLaplacian(topology, columns, scales, () => 1, report);
  if (name === 'medialness') return largestLaplacian(topology, columns, scales, (sigma) => -(sigma ** 2), report);
  const results = rolled(topology, columns, size, BALLS[name], report);
  return name === 'flatten' ? columns.map((values, k) => flattened(topology, values, results[k])) : results;
}

function isListOfColumns(values: unknown): values is readonly ArrayLike<number>[] {
  return Array.isArray(values) && typeof values[0] === 'object' && values[0] !== null;
}

/**
 * A number for each vertex, after each of some filters in turn. A filter is `NAME:SIZE`, in the mesh's units by geodesic
 * distance: `gaussian`, `laplacian` and `medialness` (`:1-4`) take sigmas or `:fwhm=6`, and `erode`, `dilate`, `open`,
 * `close` and `flatten` a radius. NaN stays and does not spread; masked and unused vertices come out as NaN.
 * A list of columns gives a list, and they share one search for neighbours. The values given are not altered.
 *
 * @example
 * const smooth = filterValues(surface, thickness, ['gaussian:fwhm=10']);
 * const [a, b] = filterValues(surface, [depth, myelin], ['close:2', 'gaussian:4']);
 */
export function filterValues(
  surface: Surface,
  values: ArrayLike<number>,
  filters: readonly string[],
  options?: FilterOptions,
): Float64Array;
export function filterValues(
  surface: Surface,
  columns: readonly ArrayLike<number>[],
  filters: readonly string[],
  options?: FilterOptions,
): Float64Array[];
export function filterValues(
  surface: Surface,
  values: ArrayLike<number> | readonly ArrayLike<number>[],
  filters: readonly string[],
  options: FilterOptions = {},
): Float64Array | Float64Array[] {
  const topology = topologyOf(surface);
  const { nodeOf } = topology;
  const { onProgress, onWarning } = optionsOf(options);
  let columns = isListOfColumns(values)
    ? Array.from(values, (column, k) => perVertexOf(`column ${k}`, column, nodeOf.length))
    : [perVertexOf('values', values, nodeOf.length)];
  const parsed = parseFilters(filters);
  for (const filter of parsed) checkSize(topology, filter, onWarning);
  const report = reporter({ onProgress });
  if (parsed.length === 0)
    columns = columns.map((column) => column.map((value, vertex) => (nodeOf[vertex] < 0 ? Number.NaN : value)));
  for (const [k, filter] of parsed.entries())
    columns = applied(topology, columns, filter, (share) => report((k + share) / parsed.length));
  report(1);
  return isListOfColumns(values) ? columns : columns[0];
}
