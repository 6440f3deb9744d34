import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, Option } from 'commander';
import { wholeNumber } from '../dist/cli/arguments.js';
import { PEERS } from './peers/peers.js';
import { WORKS } from './works.js';

const CORPUS_MESHES = ['stanford-bunny.obj', 'conte69_32k_lh.gii', 'igea.ply'];
const CORPUS_SCANS = ['ge-head', 'skull-1mm'];
const SCAN_WORKS = ['scan-surface', 'scan-filters', 'scan-memory'];
const WORK_NAMES = [
  ...Object.keys(WORKS),
  'read-ply',
  'read-obj',
  'start',
  'matrix',
  ...SCAN_WORKS,
  'spectrum',
  'smoothing',
  'all-vertices',
];
const PEER_NAMES = [...Object.keys(PEERS), 'scipy', 'workbench'];
const SAMPLES = fileURLToPath(new URL('../meshes/', import.meta.url));
const CORPUS = process.env.TAUTLINE_CORPUS && join(process.env.TAUTLINE_CORPUS, 'meshes');
const SCANS = CORPUS && join(CORPUS, '../scans/ct');

const EXAMPLES = `
Examples:
  npm run bench
  npm run bench -- bunny igea --parts queries --peers vtk
  npm run bench -- --parts scale --works fast-field cut --json
  npm run bench -- --parts scans --stack 1000
  npm run bench -- conte69 --parts values neighbours`;

function defaultMeshes() {
  if (CORPUS) return [...CORPUS_MESHES, ...CORPUS_SCANS].map(findMesh);
  return readdirSync(SAMPLES).flatMap((name) => (name.endsWith('.ply') ? [join(SAMPLES, name)] : []));
}

/** A file, a CT series' folder, or part of the name of one in the corpus or of a sample. */
function findMesh(name) {
  if (existsSync(name)) return resolve(name);
  for (const folder of [CORPUS, SCANS, SAMPLES].filter(Boolean)) {
    const found = readdirSync(folder).find((file) => file.includes(name) && !file.endsWith('.json'));
    if (found) return join(folder, found);
  }
  return undefined;
}

export function readOptions(parts) {
  const count = wholeNumber(1, 2e7);
  const some = (flag, text, choices) => new Option(flag, text).choices(choices);
  const command = new Command('npm run bench --')
    .argument(
      '[MESH...]',
      'files, or parts of names (default: three, and two CT skulls, from TAUTLINE_CORPUS, or else the samples)',
    )
    .addOption(some('--parts <PART...>', 'only these parts', parts))
    .addOption(some('--peers <PEER...>', 'only these peers', [...PEER_NAMES, 'none']))
    .addOption(some('--works <WORK...>', 'only these kinds of our work', WORK_NAMES))
    .option('--pairs <N>', 'vertex pairs for paths', count, 200)
    .option('--sources <N>', 'sources for fields', count, 5)
    .option('--cgal-sources <N>', 'sources for CGAL, which begins none after 20 s on a mesh', count, 3)
    .option('--triangles <N>', 'the larger size in the scale part', count, 3_000_000)
    .option('--landmarks <N>', 'the size of the matrix, on the first mesh', count, 50)
    .option('--stack <N>', 'the side of the TIFF stack in the scans part; 1000 takes 2 GB of disk', count, 500)
    .option('--seed <N>', 'what the vertices are drawn from', count, 1)
    .option('--json', 'print every figure as JSON, in place of Markdown')
    .addHelpText('after', EXAMPLES)
    .parse();
  const { works = WORK_NAMES, peers = PEER_NAMES, ...flags } = command.opts();
  const named = command.args.map((name) => findMesh(name) ?? command.error(`error: there is no mesh named ${name}`));
  return {
    parts,
    ...flags,
    meshes: named.length > 0 ? named : defaultMeshes(),
    peers: peers.filter((name) => name !== 'none'),
    wanted: (work) => works.includes(work),
  };
}
