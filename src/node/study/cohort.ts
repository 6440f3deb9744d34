/** What can be told of a study's specimens only by setting them side by side. */

import type { Landmark, Specimen } from '../../io/points/types.js';
import type { Measurement } from '../../io/study/measurement.js';
import { ODD_SIZE } from '../../mesh/units.js';
import { brief, some } from '../../mesh/wording.js';
import type { Findings } from './specimen.js';

function isMost(count: number, cohort: readonly Findings[]): boolean {
  return 2 * count > cohort.length;
}

function unitOf({ unit }: Findings): string {
  return unit ?? 'mm';
}

function unitDoubts(own: Findings, cohort: readonly Findings[]): string[] {
  const alike = cohort.filter((other) => unitOf(other) === unitOf(own));
  if (!isMost(alike.length, cohort)) {
    const others = [...new Set(cohort.map(unitOf))].filter((unit) => unit !== unitOf(own)).join(' or ');
    const stated = own.unit ? `its lengths are in ${own.unit}` : 'its mesh states no unit';
    return [`${stated}, but those of other specimens count as ${others}; to convert them all, add --unit`];
  }
  const odd = alike.filter(({ size }) => Math.max(size / own.size, own.size / size) > ODD_SIZE);
  if (isMost(alike.length - odd.length, alike)) return [];
  const typical = odd.map(({ size }) => size).sort((a, b) => a - b)[odd.length >> 1];
  return [`its mesh is ${brief(own.size)} across, and others about ${brief(typical)}; check that their units agree`];
}

/** Where landmarks are known by their order, one that was skipped gives its number to the next, and so on. */
function orderDoubts({ landmarks }: Findings, cohort: readonly Findings[]): string[] {
  const isByOrder = landmarks.every(({ label }, i) => Number(/\d+$/.exec(label)?.[0]) === i + 1);
  const others = cohort.filter((other) => other.landmarks.length !== landmarks.length);
  if (!isByOrder || isMost(cohort.length - others.length, cohort)) return [];
  const counts = some([...new Set(others.map((other) => String(other.landmarks.length)))]);
  return [
    `it has ${landmarks.length} numbered landmarks, and others have ${counts}; check that none is skipped or added`,
  ];
}

/** Why a specimen's numbers may not be comparable with those of the cohort that it is part of. */
export function doubtsInCohort(own: Findings, cohort: readonly Findings[]): string[] {
  return [...unitDoubts(own, cohort), ...orderDoubts(own, cohort)];
}

/** The names that every specimen's points are written under, in order. */
export interface PointNames {
  landmarks: string[];
  /** For each measurement of the protocol. */
  samples: string[][];
  /** The landmarks that are left out, because most specimens lack them. */
  rare: string[];
}

function sampleNames({ name, resample = 0 }: Measurement, taken: Set<string>): string[] {
  for (let prefix = `${name}-`; ; prefix += 's') {
    const names = Array.from({ length: resample }, (_, i) => `${prefix}${i + 1}`);
    if (names.some((each) => taken.has(each))) continue;
    for (const each of names) taken.add(each);
    return names;
  }
}

/** The landmarks that the protocol uses or most specimens list, in the order that they first come in. */
export function namePoints(protocol: readonly Measurement[], cohort: readonly Findings[]): PointNames {
  const counts = new Map<string, number>();
  for (const { landmarks } of cohort)
    for (const label of new Set(landmarks.map(({ label }) => label))) counts.set(label, (counts.get(label) ?? 0) + 1);
  const used = new Set(protocol.flatMap(({ landmarks }) => landmarks));
  const isKept = (label: string): boolean => used.has(label) || isMost(counts.get(label) ?? 0, cohort);
  const all = [...new Set([...counts.keys(), ...used])];
  const taken = new Set(all);
  return {
    landmarks: all.filter(isKept),
    samples: protocol.map((measurement) => sampleNames(measurement, taken)),
    rare: all.filter((label) => !isKept(label)),
  };
}

/** A specimen's landmarks, then the samples of each curve. One that it lacks, or has twice, is missing. */
export function pointsByName(
  name: string,
  own: Findings,
  names: PointNames,
  protocol: readonly Measurement[],
): Specimen {
  const positions = new Map<string, Findings['landmarks'][number]['position']>();
  for (const { label, position } of own.landmarks) positions.set(label, positions.has(label) ? undefined : position);
  const landmarks: Landmark[] = [];
  const add = (label: string, position = positions.get(label)): number =>
    landmarks.push({ label, location: position && { position } }) - 1;
  for (const label of names.landmarks) add(label);
  const curves = protocol.map(({ name, kind }, k) => ({
    name,
    closed: kind !== 'path',
    landmarks: names.samples[k].map((label, i) => add(label, own.measurements[k].samples?.[i])),
  }));
  const { space, unit } = own;
  return { name, dimensions: 3, landmarks, curves: curves.filter((curve) => curve.landmarks.length > 0), space, unit };
}
