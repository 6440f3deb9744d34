import { type Path, Surface, shortestPath } from 'tautline';
import { parseMesh, serializeMesh } from 'tautline/io';
import { lineFromPath, meshFromObject } from 'tautline/three';
import { BoxGeometry, Mesh } from 'three';

/** A unit cube, from three.js by way of a GLB file. */
export async function cube(): Promise<Surface> {
  const file: Uint8Array = await serializeMesh(meshFromObject(new Mesh(new BoxGeometry())), 'glb');
  return new Surface(await parseMesh(file, { name: 'cube.glb' }));
}

/** The way between opposite corners is the square root of 5. */
export function cornerToCorner(surface: Surface): string {
  const path: Path = shortestPath(surface, { position: [-1, -1, -1] }, { position: [1, 1, 1] });
  return `${path.length.toFixed(9)} ${lineFromPath(path).type}`;
}

export function misuse(surface: Surface): Path {
  // @ts-expect-error: the types are real ones, not `any`
  return shortestPath(surface, { vertex: 0 }, { vertex: 1 }, { method: 'fast' });
}
