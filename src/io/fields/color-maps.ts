import { checkChoice } from '../../mesh/errors.js';
import type { Vec3 } from '../../mesh/types.js';

/**
 * The names that `colorMap` takes. The first is the default.
 *
 * @example
 * for (const name of COLOR_MAPS) select.add(new Option(name));
 */
export const COLOR_MAPS = [
  'viridis',
  'gray',
  'spectrum',
  'hot-metal',
  'cool-hot',
  'bone',
  'striped',
  'skin',
  'red',
  'green',
  'blue',
] as const;

export type ColorMapName = (typeof COLOR_MAPS)[number];

/** A colour, as 0xRRGGBB, and its place from 0 to 1. Between two stops each channel is linear. */
type Stop = readonly [place: number, color: number];

function evenly(...colors: number[]): Stop[] {
  return colors.map((color, i) => [i / (colors.length - 1), color]);
}

/** Two stops at one place make a step. */
function bands(...colors: number[]): Stop[] {
  return colors.flatMap((color, i): Stop[] => [
    [i / colors.length, color],
    [(i + 1) / colors.length, color],
  ]);
}

const TRANSFER_FUNCTIONS: Record<ColorMapName, Stop[]> = {
  // Seventeen samples of the map by van der Walt and Smith (CC0).
  // biome-ignore format: a table
  viridis: evenly(
    0x440154, 0x48186a, 0x472d7b, 0x424086, 0x3b528b, 0x33638d, 0x2c728e, 0x26828e, 0x21918c,
    0x1fa088, 0x28ae80, 0x3fbc73, 0x5ec962, 0x84d44b, 0xaddc30, 0xd8e219, 0xfde725,
  ),
  gray: evenly(0x000000, 0xffffff),
  spectrum: evenly(0x0000ff, 0x00ffff, 0x00ff00, 0xffff00, 0xff0000),
  'hot-metal': evenly(0x000000, 0xff0000, 0xffff00, 0xffffff),
  'cool-hot': evenly(0x3b4cc0, 0x8db0fe, 0xdddddd, 0xf49a7b, 0xb40426),
  bone: [
    [0, 0x000000],
    [3 / 8, 0x545474],
    [3 / 4, 0xa7c7c7],
    [1, 0xffffff],
  ],
  // Dark and light by turns, drifting from blue to orange so that a band still tells its value.
  // biome-ignore format: a table
  striped: bands(
    0x23408e, 0xb9cbf5, 0x1d6297, 0xb3dcf2, 0x137c8b, 0xb0e8e6, 0x238a62, 0xbdeccd,
    0x5b8f2f, 0xd8edb3, 0x9a8a1c, 0xf3e9a8, 0xbd6c1c, 0xfbd9ad, 0xb8402a, 0xfbc6b8,
  ),
  skin: evenly(0x4a1c14, 0xb5654a, 0xe6b08c, 0xf6e2c4, 0xfffdf5),
  red: evenly(0x000000, 0xff0000),
  green: evenly(0x000000, 0x00ff00),
  blue: evenly(0x000000, 0x0000ff),
};

function blend([start, from]: Stop, [end, to]: Stop, place: number): Vec3 {
  const share = (place - start) / (end - start);
  const channel = (shift: number): number => {
    const [low, high] = [(from >> shift) & 255, (to >> shift) & 255];
    return (low + share * (high - low)) / 255;
  };
  return [channel(16), channel(8), channel(0)];
}

/**
 * A function from a number between 0 and 1 to red, green and blue (sRGB, 0 to 1). Numbers beyond the ends take the
 * colour of the nearer end, and NaN counts as 0. `invert` runs the map backward.
 *
 * @example
 * const [red, green, blue] = colorMap('hot-metal', { invert: true })(distance / radius);
 */
export function colorMap(
  name: ColorMapName = 'viridis',
  { invert = false }: { invert?: boolean } = {},
): (t: number) => Vec3 {
  checkChoice('the colour map', name, COLOR_MAPS);
  const stops = TRANSFER_FUNCTIONS[name];
  return (t) => {
    const clamped = t > 0 ? Math.min(t, 1) : 0;
    const place = invert ? 1 - clamped : clamped;
    let upper = 1;
    while (upper < stops.length - 1 && stops[upper][0] <= place) upper++;
    return blend(stops[upper - 1], stops[upper], place);
  };
}
