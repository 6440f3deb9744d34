/** Slicer calls a point by its list and a number, as `A_J-7`, so the same landmark has another name in each specimen. */
import { quote } from '../core/refuse.js';
import type { Measurement } from './measurement.js';

/** A number alone, or after a name and a hyphen. `M3` and `P3` are two teeth, and not one landmark. */
const COUNTED = /^(.*-|)(\d+)$/;

/** What a specimen's counted labels start with, and what the protocol's do. */
export interface Prefixes {
  own: string;
  wanted: string;
  /** Whether each label's number is its place in the list. A point that is placed again gets a new one. */
  isInOrder: boolean;
}

function counted(label: string): { prefix: string; number: string } | undefined {
  const [, prefix, number] = COUNTED.exec(String(label).trim().normalize()) ?? [];
  return number === undefined ? undefined : { prefix, number };
}

/** Nothing where the two agree, or where either has several series, which only their names tell apart. */
export function prefixesOf(
  landmarks: readonly { label: string }[],
  protocol: readonly Measurement[],
): Prefixes | undefined {
  const labels = landmarks.map(({ label }) => label);
  const names = protocol.flatMap((measurement) => measurement.landmarks);
  const [own, wanted] = [labels, names].map((list) => [
    ...new Set(list.flatMap((name) => counted(name)?.prefix ?? [])),
  ]);
  if (own.length !== 1 || wanted.length !== 1 || own[0] === wanted[0]) return undefined;
  const isInOrder = labels.every((label, i) => Number(counted(label)?.number) === i + 1);
  return { own: own[0], wanted: wanted[0], isInOrder };
}

/** A specimen's label as the protocol has it. */
export function relabelled(label: string, prefixes: Prefixes | undefined): string {
  const number = counted(label)?.number;
  return prefixes && number !== undefined ? prefixes.wanted + number : label;
}

/** Why matching these names by number may be wrong. A bare number has no name to contradict. */
export function numberingDoubts(names: readonly string[], prefixes: Prefixes | undefined): string[] {
  const [first] = names.flatMap((name) => counted(name) ?? []);
  if (!prefixes || !first) return [];
  const { own, wanted, isInOrder } = prefixes;
  const taken = `${quote(own + first.number)} is taken for ${quote(wanted + first.number)}`;
  if (!isInOrder) return [`${taken}, but the landmarks are not all numbered in order`];
  return own && wanted ? [taken] : [];
}
