import { refuse } from '../core/refuse.js';
import type { Source } from './source.js';

const FROM_USD = 'import it in Blender or the three.js editor, and export it as GLB';

/** Formats that are known but not read: how their files begin, and how to convert them. */
const FOREIGN = {
  FBX: [/^(Kaydara FBX Binary|; FBX \d)|(^|\n)FBXHeaderExtension:/, 'convert it with "assimp export in.fbx out.glb"'],
  'COLLADA (DAE)': [/^(?=<)[\s\S]*<COLLADA[\s>]/, 'convert it with "assimp export in.dae out.glb"'],
  'VRML (WRL)': [/^#VRML V\d/, 'open it in MeshLab and export it as PLY'],
  USD: [/^(PXR-USDC|#usda \d)/, FROM_USD],
  // Known by what its archive holds.
  USDZ: [undefined, FROM_USD],
  STEP: [/^ISO-10303-21\s*;/, 'it holds curved faces, so mesh it with "gmsh in.step -2 -clcurv 60 -o out.stl"'],
  'FreeSurfer patch': [/^#!ascii version of patch\s/, 'open the surface that it was cut from'],
} satisfies Record<string, [RegExp | undefined, string]>;

type Foreign = keyof typeof FOREIGN;

export function refuseForeign(name: string, format: Foreign): never {
  return refuse(name, `${format} files cannot be read; ${FOREIGN[format][1]}`);
}

/** Refuses, by its format's name, a file that begins with `head`. */
export function checkNotForeign(name: string, head: string): void {
  for (const [format, [opening]] of Object.entries(FOREIGN)) {
    if (opening?.test(head.trimStart())) refuseForeign(name, format as Foreign);
  }
}

/** Refuses a scan, with the way to a mesh from it. It is for a file that is no mesh, since it loads code for scans. */
export async function checkNotScan({ name, bytes }: Source): Promise<void> {
  const format = (await import('../scan/formats.js')).formatOfHead(bytes, name);
  if (format) refuse(name, `this is a scan (${format}), not a mesh; make a mesh from it with "tautline surface"`);
}
