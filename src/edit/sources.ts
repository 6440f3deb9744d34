/** What a distance map is measured from. */
import { leave, listOf } from '../mesh/door.js';
import { locate } from '../mesh/locate.js';
import type { SurfacePoint } from '../mesh/types.js';
import { type AnchorLocation, isLandmark } from './anchors.js';
import { spotAt } from './landmarks.js';
import { measureRegion } from './regions.js';
import { copiesOn, type Spot } from './spot.js';
import { originalOf } from './stage.js';
import { byId, type Source, type Work } from './work.js';

/**
 * A source of a distance map: a point of the editor's surface, a landmark, or all the vertices of a region.
 *
 * @example
 * editor.setSources([...editor.sources, { region: id }]);
 */
export type EditorSource = AnchorLocation | { region: number };

function enterSource(work: Work, source: EditorSource): Source {
  const { region } = (source ?? {}) as { region?: number };
  if (region !== undefined) return { region: byId('region', work.regions, region).id };
  if (isLandmark(source)) return { landmark: byId('landmark', work.landmarks, source.landmark).id };
  return { spot: spotAt(work, source as SurfacePoint) };
}

function keyOf(source: EditorSource): string {
  const { face, barycentric } = (source ?? {}) as Partial<SurfacePoint>;
  return `${face} ${barycentric}`;
}

/** A point that is given back as it was listed stays the source that it was, on both sides of any cut through it. */
export function setSources(work: Work, given: readonly EditorSource[]): Work {
  const known = new Map(
    listSources(work).flatMap((listed, i) => ('face' in listed ? [[keyOf(listed), work.sources[i]]] : [])),
  );
  const sources = listOf('the sources', given).map((source) => known.get(keyOf(source)) ?? enterSource(work, source));
  return sources.length + work.sources.length === 0 ? work : { ...work, sources };
}

export function listSources({ stage, sources }: Work): EditorSource[] {
  return sources.map((source) =>
    'spot' in source ? leave(stage.surface.topology, copiesOn(stage, source.spot)[0]) : { ...source },
  );
}

function spotsOf(work: Work, source: Source): Spot[] {
  if ('spot' in source) return [source.spot];
  if ('landmark' in source) return [byId('landmark', work.landmarks, source.landmark).spot];
  const stage = originalOf(work.stage);
  const { mask } = measureRegion(work, source.region);
  const vertices = Array.from(mask.keys()).filter((vertex) => mask[vertex]);
  return vertices.map((vertex) => ({ stage, point: locate(stage.surface.topology, { vertex }) }));
}

export function sourcePoints(work: Work): SurfacePoint[] {
  return work.sources
    .flatMap((source) => spotsOf(work, source))
    .flatMap((spot) => copiesOn(work.stage, spot))
    .map((point) => leave(work.stage.surface.topology, point));
}
