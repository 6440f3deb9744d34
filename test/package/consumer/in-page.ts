import { parseScan } from 'tautline/io';
import { cornerToCorner, cube } from './measure.js';
import { aligned, blockSize } from './study.js';

async function fetched(name: string): Promise<File> {
  return new File([await (await fetch(name)).blob()], name);
}

async function results(): Promise<string> {
  const slices = await Promise.all([0, 1, 2, 3].map((slice) => fetched(`series/${slice}.dcm`)));
  const cohort = new Uint8Array(await (await fetched('squares.tps')).arrayBuffer());
  return [cornerToCorner(await cube()), blockSize(await parseScan(slices)), aligned(cohort)].join('; ');
}

// Not awaited at the top level: the chunks that load on demand import from this one.
results()
  .catch(String)
  .then((text) => document.body.append(text));
