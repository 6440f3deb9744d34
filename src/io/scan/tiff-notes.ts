/** What ImageJ, OME and tifffile say of a stack in its first page's description. Plain TIFF says nothing of slices. */
import { unitRatio } from '../../mesh/units.js';
import { brief } from '../../mesh/wording.js';
import type { Page, TiffFile } from './tiff-directory.js';
import { fromUnits, type Geometry, geometryOfSpacing, NO_SPACING } from './volumes.js';

const CENTIMETRES = 3;

export interface Notes {
  /** How many pages run along each of the stack's axes, the fastest first. Empty where that is not said. */
  axes: { count: number; isDepth: boolean }[];
  geometry: Geometry;
  slope?: number;
  intercept?: number;
  doubts: string[];
}

/** `hint` is what to add if the file has the spacing within slices, but not between them. */
function geometryOf(spacing: number[], units: string[], hint = ''): Geometry {
  const inPlane = fromUnits(geometryOfSpacing([spacing[0], spacing[1], 1]), units);
  if (inPlane.whyNoSpacing) return { ...NO_SPACING, whyNoSpacing: inPlane.whyNoSpacing };
  if (spacing[2] > 0) return fromUnits(geometryOfSpacing(spacing), units);
  const pixel = [0, 1].map((axis) => brief(inPlane.steps[axis][axis], 6)).join(' x ');
  return { ...NO_SPACING, whyNoSpacing: `its pixels are ${pixel} mm, but it gives no spacing between slices${hint}` };
}

async function imageJGeometry(tiff: TiffFile, page: Page, notes: Map<string, string>): Promise<Geometry> {
  const unit = notes.get('unit');
  if (!unit) return NO_SPACING;
  // ImageJ counts pixels to the centimetre where microns would overflow the tag.
  const isInCentimetres = unit === 'um' && (await tiff.number(page, 'resolutionUnit')) === CENTIMETRES;
  const length = isInCentimetres ? unitRatio('cm', 'um') : 1;
  const x = length / ((await tiff.number(page, 'xResolution')) ?? Number.NaN);
  const y = length / ((await tiff.number(page, 'yResolution')) ?? length / x);
  const units = [unit, notes.get('yunit') ?? unit, notes.get('zunit') ?? unit];
  // It leaves out a spacing of 1, which is also what it has where nobody has set one.
  const z = notes.has('spacing') ? Math.abs(Number(notes.get('spacing'))) : Number(x === 1 && notes.has('images'));
  return geometryOf([x, y, z], units, notes.has('images') ? ' (ImageJ leaves out a spacing of exactly one unit)' : '');
}

async function imageJNotes(tiff: TiffFile, page: Page, text: string): Promise<Notes> {
  const unescaped = text.replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  const notes = new Map([...unescaped.matchAll(/^(\w+)=(.*)$/gm)].map(([, key, value]) => [key, value.trim()]));
  const number = (key: string, fallback: number): number => Number(notes.get(key) ?? fallback);
  const [channels, frames] = [number('channels', 1), number('frames', 1)];
  const slices = number('slices', number('images', channels * frames) / (channels * frames));
  const axes = [channels, slices, frames].map((count, k) => ({ count, isDepth: k === 1 }));
  const geometry = await imageJGeometry(tiff, page, notes);
  if (!notes.has('cf')) return { axes, geometry, doubts: [] };
  // Function 0 is a straight line, by which it also keeps signed 16-bit values, such as Hounsfield units.
  const [intercept, slope] = [number('c0', 0), number('c1', 1)];
  if (notes.get('cf') === '0' && Number.isFinite(slope + intercept))
    return { axes, geometry, slope, intercept, doubts: [] };
  return { axes, geometry, doubts: ["ImageJ's calibration of its values is not a straight line, and is not applied"] };
}

function omeNotes(pixels: string): Notes {
  const attribute = (key: string): string | undefined => new RegExp(`\\s${key}=["']([^"']*)`).exec(pixels)?.[1];
  const order = [...(attribute('DimensionOrder') ?? 'XYZCT').slice(2, 5)].filter((letter) => 'ZCT'.includes(letter));
  const axes = order.map((letter) => ({ count: Number(attribute(`Size${letter}`) ?? 1), isDepth: letter === 'Z' }));
  const spacing = [...'XYZ'].map((letter) => Number(attribute(`PhysicalSize${letter}`)));
  const units = [...'XYZ'].map(
    (letter) => attribute(`PhysicalSize${letter}Unit`)?.replace(/&#(181|xB5);/i, 'µ') ?? 'µm',
  );
  return { axes, geometry: geometryOf(spacing, units), doubts: [] };
}

/** The shape of a NumPy array, slowest axis first, with letters for the axes if they were given. */
function shapeNotes(shape: string, text: string, channels: number): Notes {
  const counts = shape.split(',').map(Number);
  const paged = counts.slice(0, channels > 1 ? -3 : -2);
  const named = /"axes": *"(\w+)"/.exec(text)?.[1].toUpperCase().indexOf('Z') ?? -1;
  const depth = named >= 0 ? named : paged.findLastIndex((count) => count > 1);
  const axes = paged.map((count, k) => ({ count, isDepth: k === depth })).reverse();
  return { axes, geometry: NO_SPACING, doubts: [] };
}

/** A resolution alone, such as 72 to the inch, is for printing, and is never taken as a spacing. */
export async function notesOf(tiff: TiffFile, page: Page, channels: number): Promise<Notes> {
  const text = await tiff.text(page, 'description');
  if (text.startsWith('ImageJ=')) return imageJNotes(tiff, page, text);
  const pixels = /<(?:\w{1,20}:)?Pixels\s[^<>]*>/.exec(text)?.[0];
  if (pixels) return omeNotes(pixels);
  const shape = /^\{"shape": *\[([\d, ]{1,100})\]/.exec(text)?.[1];
  return shape ? shapeNotes(shape, text, channels) : { axes: [], geometry: NO_SPACING, doubts: [] };
}
