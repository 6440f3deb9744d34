/** Chooses from a file by a name of the form `[STRUCTURE/][ARRAY/]REGION`, and asks where that leaves several. */
import { TautlineError } from '../../mesh/errors.js';
import type { Mesh } from '../../mesh/types.js';
import { quote, refuse } from '../core/refuse.js';
import { checkFit, layersForMesh, spreadOut, structuresOf, type ValueSource } from './fit.js';
import { type Layer, listNames } from './layer.js';
import { layerNames, type Region, regionsOf } from './regions.js';

interface Choice {
  layers: Layer[];
  /** What is left of the user's name. */
  rest: string;
}

/** The user must say which. */
export class Unchosen extends TautlineError {
  constructor(
    private readonly demand: string,
    private readonly names: string[],
  ) {
    super('BAD_ARGUMENT', `${demand}; it has ${listNames(names)}`);
  }

  /** The message, with an example of `FILE:NAME`. */
  wordedFor(path: string): string {
    const example = `${path}:${listNames(this.names.slice(0, 1))}`;
    return `${this.demand}, as in ${/[\s&]/.test(example) ? `"${example}"` : example}; it has ${listNames(this.names)}`;
  }
}

function ask({ name }: ValueSource, what: string, names: string[], unknown = ''): never {
  throw new Unchosen(`${unknown && `there is no ${quote(unknown)}: `}name ${what} of ${name}`, names);
}

/** Those with the name, in its own case if any has it so. */
function named<T>(items: T[], name: string, nameOf: (item: T) => string): T[] {
  const exact = items.filter((item) => nameOf(item) === name);
  return exact.length > 0 ? exact : items.filter((item) => nameOf(item).toLowerCase() === name.toLowerCase());
}

function chooseStructure(source: ValueSource, all: Layer[], select: string): Choice {
  const [first, ...others] = select.split('/');
  const asked = first ? named(all, first, ({ structure = '' }) => structure) : [];
  if (asked.length === 0 || all.some(({ name }) => name === select)) {
    return { layers: layersForMesh(source, all), rest: select };
  }
  return { layers: layersForMesh(source, asked, true), rest: others.join('/') };
}

/** An array is chosen by its name, or else by its place from 1. */
function chooseArray(source: ValueSource, { layers, rest }: Choice): Layer {
  const names = layerNames(layers);
  const byName = named([...names.keys()], rest, (k) => names[k]);
  const isOneSurface = structuresOf(layers).length <= 1;
  if (byName.length === 1) return layers[byName[0]];
  if (rest === '' && layers.length === 1) return layers[0];
  if (/^\d+$/.test(rest) && isOneSurface && layers[Number(rest) - 1]) return layers[Number(rest) - 1];
  return ask(source, isOneSurface ? 'an array' : 'a structure and an array', names, isOneSurface ? rest : '');
}

function regionsNamed(regions: Region[], name: string): Region[] {
  const found = named(regions, name, ({ fullName }) => fullName);
  return found.length > 0 ? found : named(regions, name, (region) => region.name);
}

function askRegion(source: ValueSource, among: Region[], unknown?: string): never {
  const names = among.map(({ fullName }) => fullName);
  return ask(source, 'a region', names, unknown);
}

function isWorthOffering({ isEmpty, isBackground }: Region): boolean {
  return !isEmpty && !isBackground;
}

/** `a,b` names both, and `-a,b` all the others, unless a region is itself called so. */
function regionsSelected(source: ValueSource, regions: Region[], select: string): Region[] {
  const offered = regions.filter(isWorthOffering);
  if (select === '') return offered.length > 1 ? askRegion(source, offered) : offered;
  const whole = regionsNamed(regions, select);
  if (whole.length > 0) return whole;
  const listed = select
    .replace(/^-/, '')
    .split(',')
    .flatMap((name) => {
      const found = regionsNamed(regions, name.trim());
      return found.length > 0 ? found : askRegion(source, offered, name);
    });
  return select.startsWith('-') ? regions.filter((region) => !listed.includes(region)) : listed;
}

/** Regions that have vertices, all of one layer. */
function chooseRegions(source: ValueSource, { layers, rest }: Choice): Region[] {
  const names = layerNames(layers);
  const map = names.findIndex((name) => `${rest}/`.startsWith(`${name}/`));
  const all = regionsOf(layers, source.name);
  const isOfMap = map >= 0 && regionsNamed(all, rest).length === 0;
  const select = isOfMap ? rest.slice(names[map].length + 1) : rest;
  const regions = isOfMap ? regionsOf([layers[map]], source.name) : all;
  const chosen = regionsSelected(source, regions, select).filter(({ isEmpty }) => !isEmpty);
  if (chosen.length === 0) refuse(source.name, `no vertex is in ${select ? quote(select) : 'a region'}`);
  if (chosen.every(({ layer }) => layer === chosen[0].layer)) return chosen;
  return select.startsWith('-') ? ask(source, 'a structure or an array', names) : askRegion(source, chosen);
}

/** Whether it makes no difference which array is the mask, as with CIFTI's maps, which all lack the medial wall. */
function markAlike([first, ...others]: Layer[]): boolean {
  return others.every(
    ({ structure, vertices, values }) =>
      structure === first.structure &&
      vertices === first.vertices &&
      values.length === first.values.length &&
      values.every((value, row) => !value === !first.values[row]),
  );
}

/** The vertices whose values pass a test, each once and in the file's order. */
function verticesWhere(
  { values, vertices }: Pick<Layer, 'values' | 'vertices'>,
  test: (value: number) => boolean,
): Uint32Array {
  const found: number[] = [];
  for (let row = 0; row < values.length; row++) if (test(values[row])) found.push(vertices ? vertices[row] : row);
  return Uint32Array.from(vertices ? new Set(found) : found);
}

/** The array that `select` names, with a number for each vertex. */
export function chooseValues(source: ValueSource, all: Layer[], select = ''): Float64Array {
  return spreadOut(source, [chooseArray(source, chooseStructure(source, all, select))])[0];
}

/** The vertices of the regions that `select` names or, in a file with no regions, those where its array is not 0 or NaN. */
export function chooseVertices(source: ValueSource, all: Layer[], select = ''): Uint32Array {
  const choice = chooseStructure(source, all, select);
  const plain = choice.layers.filter(({ regions }) => !regions);
  if (plain.length === choice.layers.length || plain.some(({ name }) => name === choice.rest)) {
    const layer = choice.rest === '' && markAlike(plain) ? plain[0] : chooseArray(source, choice);
    checkFit(source, layer);
    const vertices = verticesWhere(layer, Boolean);
    return vertices.length > 0 ? vertices : refuse(source.name, 'it marks no vertex: every value is 0 or NaN');
  }
  const regions = chooseRegions(source, choice);
  const keys = new Set(regions.flatMap((region) => region.keys));
  const { layer } = regions[0];
  const isChosen = (key: number): boolean => keys.has(key);
  if (layer.blank !== undefined && isChosen(layer.blank)) {
    return verticesWhere({ values: spreadOut(source, [layer])[0] }, isChosen);
  }
  checkFit(source, layer);
  return verticesWhere(layer, isChosen);
}

/** 1 for each vertex that `chooseVertices` gives. */
export function chooseMask(source: ValueSource & { mesh: Mesh }, all: Layer[], select = ''): Uint8Array {
  const mask = new Uint8Array(source.mesh.positions.length / 3);
  for (const vertex of chooseVertices(source, all, select)) mask[vertex] = 1;
  return mask;
}

export function allValues(source: ValueSource, all: Layer[]): Record<string, Float64Array> {
  const layers = layersForMesh(source, all);
  const arrays = spreadOut(source, layers);
  return Object.fromEntries(layerNames(layers).map((name, k) => [name, arrays[k]]));
}

/** Every region but the background, in one pass over each layer. */
export function allRegions(source: ValueSource, all: Layer[]): Record<string, Uint32Array> {
  const layers = layersForMesh(source, all).filter(({ regions }) => regions);
  const regions = regionsOf(layers, source.name).filter(({ isBackground }) => !isBackground);
  const members = regions.map(() => new Set<number>());
  const setOfKey = new Map(layers.map((layer) => [layer, new Map<number, Set<number>>()]));
  for (const [k, { layer, keys }] of regions.entries())
    for (const key of keys) setOfKey.get(layer)?.set(key, members[k]);
  for (const [layer, sets] of setOfKey) {
    checkFit(source, layer);
    for (const [row, key] of layer.values.entries()) sets.get(key)?.add(layer.vertices?.[row] ?? row);
  }
  return Object.fromEntries(regions.map(({ fullName }, k) => [fullName, Uint32Array.from(members[k])]));
}
