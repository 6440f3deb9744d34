import type { Vec3 } from '../../mesh/types.js';
import { Scanner, spelledNumber } from '../core/scanner.js';
import { narrowText } from '../core/text.js';

/** An image, which shows at `offset + scale * uv`. */
export interface TextureMap {
  path: string;
  offset: number[];
  scale: number[];
}

/** What a material library says of the diffuse colour of one material. */
export interface MtlMaterial {
  color?: Vec3;
  map?: TextureMap;
}

/** The options of a map: those that take one word, and those that take up to three numbers. */
const WORD_OPTION = /^-(?:blend[uv]|bm|boost|cc|clamp|colorspace|imfchan|texres|type)\s+\S+\s+/i;
const NUMBERS_OPTION = /^-(o|s|t|mm)\s+((?:[-+]?[\d.][\d.,e+-]*\s+){1,3})/i;

function numbersIn(text: string): number[] {
  const numbers = text.split(/\s+/, 3).map((word) => spelledNumber(word) ?? Number.NaN);
  const end = numbers.findIndex((number) => !Number.isFinite(number));
  return end < 0 ? numbers : numbers.slice(0, end);
}

/** All that follows the options is the path, spaces included. */
function parseMap(line: string): TextureMap | undefined {
  const map = { path: line, offset: [0, 0], scale: [1, 1] };
  for (;;) {
    const [option, letter = '', numbers = ''] = NUMBERS_OPTION.exec(map.path) ?? WORD_OPTION.exec(map.path) ?? [];
    if (!option) return map.path ? map : undefined;
    if (letter.toLowerCase() === 'o') Object.assign(map.offset, numbersIn(numbers));
    if (letter.toLowerCase() === 's') Object.assign(map.scale, numbersIn(numbers));
    map.path = map.path.slice(option.length);
  }
}

/** One number is a grey. Spectral and XYZ colours give nothing. */
function parseColor(line: string): Vec3 | undefined {
  const [red, green = red, blue = green] = numbersIn(line);
  if (red === undefined) return undefined;
  const full = Math.max(red, green, blue) >= 2 ? 255 : 1;
  return [red, green, blue].map((value) => Math.max(0, Math.min(1, value / full))) as Vec3;
}

/** The materials of a Wavefront library, by name. Nothing in one can change a measurement, so nothing is refused. */
export function parseMtl(bytes: Uint8Array): Map<string, MtlMaterial> {
  const scanner = new Scanner(narrowText(bytes), '', true);
  const materials = new Map<string, MtlMaterial>();
  let material: MtlMaterial = {};
  while (scanner.more() && materials.size < 1e6) {
    if (scanner.accept('newmtl')) {
      material = {};
      materials.set(scanner.line(), material);
    } else if (scanner.accept('kd')) material.color = parseColor(scanner.line());
    else if (scanner.accept('map_kd')) material.map = parseMap(scanner.line());
    else scanner.skipLine();
  }
  return materials;
}
