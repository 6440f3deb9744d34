/** Surfaces and filters beside VTK and SciPy, in processor time on one thread; and the memory that a large stack takes. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { boneSlice, LEVEL, SPACING, tiffOf } from '../bone.js';
import { findPython } from '../peers/peers.js';
import { figure, megabytes, table, target, targetTable } from '../tables.js';
import { announce, figuresFrom } from '../timing.js';

const FILTERS = [
  'gaussian:0.5',
  'gaussian:2',
  'laplacian:1',
  'laplacian:2',
  'medialness:1-2',
  'erode:0.5',
  'dilate:2',
  'open:1',
  'close:1',
  'flatten:1',
];
const PEER_OF = { surface: ['vtk', 'vtkmodules.vtkFiltersCore'], filters: ['scipy', 'scipy.ndimage'] };

const source = (name) => fileURLToPath(new URL(name, import.meta.url));
const ours = (...args) => figuresFrom(process.execPath, source('../measure-scan.js'), ...args);

/** Each work's least time, ours and the peer's, on one volume. */
function compare(kind, size, works, { folder, peers }) {
  announce(`${kind}, on ${size.join(' x ')} voxels`);
  const file = join(folder, 'bone.raw');
  const slices = Array.from({ length: size[2] }, (_, z) => Buffer.from(boneSlice(size, z).buffer));
  writeFileSync(file, Buffer.concat(slices));
  const job = JSON.stringify({ file, size, spacing: SPACING, level: LEVEL, works });
  const [peer, module] = PEER_OF[kind];
  const python = peers.includes(peer) && findPython(module);
  const [own, theirs] = [ours('time', job), python && figuresFrom(python, source('../peers/scans.py'), job)];
  return works.map((work) => {
    const [{ ms, answer }, other] = [own[work], theirs?.[work]];
    if (Math.abs(answer / other?.answer - 1) > 0.02) process.exitCode = 1;
    return { work, size, peer, ms, peerMs: other?.ms, ratio: ms / other?.ms, agreement: answer / other?.answer };
  });
}

function measureStack({ folder, stack }) {
  announce(`a stack of ${stack} cubed`);
  const slices = join(folder, 'stack');
  mkdirSync(slices);
  for (let z = 0; z < stack; z++)
    writeFileSync(join(slices, `${z}.tif`), tiffOf(boneSlice([stack, stack, stack], z), stack, stack));
  return { side: stack, ...ours('stack', JSON.stringify({ folder: slices, spacing: SPACING, level: LEVEL })) };
}

export function measure(options) {
  const { wanted } = options;
  const surface = wanted('scan-surface') ? compare('surface', [512, 512, 140], ['surface'], options) : [];
  const filters = wanted('scan-filters') ? compare('filters', [256, 256, 50], FILTERS, options) : [];
  const stack = wanted('scan-memory') ? measureStack(options) : undefined;
  const targets = [
    ...surface.map(({ ratio }) => target('surface, time over vtkFlyingEdges3D', ratio, { atMost: 2 })),
    ...filters.map(({ work, ratio }) => target(`${work}, time over SciPy`, ratio, { atMost: 1 })),
  ];
  if (stack) {
    const share = stack.peakBytes / (2 * stack.voxelBytes + stack.meshBytes);
    targets.push(target('peak memory, over twice the voxels plus the mesh', share, { atMost: 1 }));
  }
  return { works: [...surface, ...filters], stack, targets };
}

function describeStack({ side, triangles, readMs, surfaceMs, voxelBytes, meshBytes, peakBytes }) {
  const cells = [...[triangles, readMs, surfaceMs].map(figure), ...[voxelBytes, meshBytes, peakBytes].map(megabytes)];
  return table(
    ['TIFF stack', 'Triangles', 'Reading ms', 'Surface ms', 'Voxels MiB', 'Mesh MiB', 'Peak MiB'],
    [[`${side} cubed`, ...cells]],
  );
}

export function describe({ works, stack, targets }) {
  const rows = works.map(({ work, size, peer, ms, peerMs, ratio, agreement }) => [
    work,
    size.join(' x '),
    peer,
    ...[ms, peerMs, ratio, agreement].map(figure),
  ]);
  return [
    '## Scans',
    `Processor time, the least of three runs, on 16-bit voxels of ${SPACING.join(' x ')} mm.`,
    table(['Work', 'Voxels', 'Peer', 'Our ms', 'Peer ms', 'Ratio', 'Our answer over theirs'], rows),
    stack && describeStack(stack),
    targetTable(targets),
  ];
}
