// A bearing bracket, in millimetres: a bolted base, an upright with a keyed bore, and two ribs.
import type { Mesh, Vec3 } from '../../src/mesh/types.js';
import { arc, flat, lines, polygon, sew, shifted, strip, type Triangle, tube } from './patches.js';

/** The height of the top of the base, and of the axis of the bore. */
const DECK = 12;
const AXIS = 64;
/** Where the faces of the upright are. */
const BACK = -28;
const FRONT = -14;
const FOOT = 46;
/** The ribs lie between these values of x, and reach this high and this far forward. */
const RIBS = [
  [-28, -21],
  [21, 28],
];
const RIB_TOP = 40;
const RIB_TOE = 28;

type Place = (u: number, v: number) => Vec3;

function level(x: number, y: number, z: number): Place {
  return (u, v) => [x + u, y, z + v];
}

function upright(y: number, z: number): Place {
  return (u, v) => [u, y + v, z];
}

function circle(place: Place, radius: number, steps: number): Vec3[] {
  return arc(place, radius, 0, 360, steps).slice(1);
}

/** The foot of the upright's front, from left to right, with `round` saying how it passes each rib. */
function pastRibs(round: (x: number) => Vec3): Vec3[] {
  return RIBS.flatMap(([left, right]): Vec3[] => [
    [left, DECK, FRONT],
    round(left),
    round(right),
    [right, DECK, FRONT],
  ]);
}

const ribTop = (x: number): Vec3 => [x, RIB_TOP, FRONT];
const ribToe = (x: number): Vec3 => [x, DECK, RIB_TOE];

function base(): Triangle[][] {
  const corner = (x: number, z: number, radius: number, from: number): Vec3[] =>
    arc(level(x, 0, z), radius, from, from + 90);
  const bottom = polygon(
    ...corner(46, 20, 18, 0),
    ...corner(-46, 20, 18, 90),
    ...corner(-58, -30, 6, 180),
    ...corner(58, -30, 6, 270),
  );
  const top = shifted(bottom, [0, DECK, 0]);
  const slot = polygon(...arc(level(0, 0, 20), 7, 0, 180, 12), ...arc(level(0, 0, 2), 7, 180, 360, 12));
  const slotTop = shifted(slot, [0, DECK, 0]);
  const bolts = [-46, 46].map((x) =>
    [
      [6, 0],
      [6, 7.5],
      [10, 7.5],
      [10, DECK],
    ].map(([radius, y]) => circle(level(x, y, 20), radius, 24)),
  );
  const footprint = polygon(
    [-FOOT, DECK, FRONT],
    ...pastRibs(ribToe),
    [FOOT, DECK, FRONT],
    [FOOT, DECK, BACK],
    [-FOOT, DECK, BACK],
  );
  return [
    flat(bottom, slot, ...bolts.map((rings) => rings[0])),
    flat(top, slotTop, footprint, ...bolts.map((rings) => rings[3])),
    tube(bottom, top),
    tube(slot, slotTop),
    ...bolts.map((rings) => tube(...rings)),
  ];
}

function tower(): Triangle[][] {
  const [left, right]: Vec3[] = [
    [-FOOT, DECK, FRONT],
    [FOOT, DECK, FRONT],
  ];
  const arch = [...lines(right, ...arc(upright(AXIS, FRONT), 29, 17, 163), left), left];
  const backArch = shifted(arch, [0, 0, BACK - FRONT]);
  const boss = [
    [23, FRONT],
    [23, -3],
    [21, -1],
  ].map(([radius, z]) => circle(upright(AXIS, z), radius, 60));
  const keyway = 13 * Math.cos((75 * Math.PI) / 180);
  const bore = polygon(...arc(upright(AXIS, -1), 13, 105, 435), [keyway, AXIS + 16.8, -1], [-keyway, AXIS + 16.8, -1]);
  const backBore = shifted(bore, [0, 0, BACK + 1]);
  return [
    flat(polygon(...arch, ...pastRibs(ribTop)), boss[0]),
    flat(polygon(...backArch), backBore),
    strip(arch, backArch),
    tube(...boss),
    flat(boss[2], bore),
    tube(bore, backBore),
  ];
}

function rib([left, right]: number[]): Triangle[][] {
  const side = (x: number): Triangle[] => flat(polygon([x, DECK, FRONT], ribTop(x), ribToe(x)));
  return [side(left), side(right), flat(polygon(ribTop(left), ribTop(right), ribToe(right), ribToe(left)))];
}

export function bracket(): Mesh {
  return sew([...base(), ...tower(), ...RIBS.flatMap(rib)]);
}
