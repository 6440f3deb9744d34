import type { Method } from '../../src/index.js';

/** From Okabe and Ito's palette, whose colours stay apart under the common kinds of colour blindness. */
export const METHOD_COLORS: Record<Method, string> = {
  exact: '#0072b2',
  smoothed: '#009e73',
  dijkstra: '#e69f00',
  euclidean: '#cc79a7',
};

export const MASKED_COLOR = '#686e78';

export const INK_COLOR = '#1d2430';

export const PLANE_COLOR = '#3d9bd9';

export const WIRE_COLOR = '#d55e00';

export const MARKER_COLORS = {
  first: '#d55e00',
  anchor: '#ffffff',
  chosen: '#f0e442',
  sample: '#56b4e9',
  landmark: '#a45ee5',
};

const SHADE_COLORS = ['#f08a00', '#00b884', '#e0569f', '#2fa8f0', '#f0e442'];

/** The tint of a region whose curve has no colour of its own. */
export function shadeColor(number: number): string {
  return SHADE_COLORS[number % SHADE_COLORS.length];
}

const REGION_COLORS = ['#c9d6e3', '#f2b880', '#8fd0b8', '#e3a9cb', '#ece48a', '#8fc1ea', '#c3b1e6', '#d9a58f'];

/** The colour of a piece, a label or a Voronoi cell. Beyond the list, hues step by the golden angle, and never repeat. */
export function regionColor(number: number): string {
  return REGION_COLORS[number] ?? `hsl(${Math.round(137.508 * number) % 360}, 52%, ${62 + 7 * (number % 3)}%)`;
}
