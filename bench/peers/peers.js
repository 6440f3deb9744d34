/** Each peer's `prepare` gives a function that measures one job, and throws if the peer is not installed. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { announce, figuresFrom, output, summary } from '../timing.js';

const CGAL_SECONDS = 20;
/** CGAL takes 8 GB and minutes for this many. */
const CGAL_TRIANGLES = 300_000;

const source = (name) => fileURLToPath(new URL(name, import.meta.url));

function prepareCgal({ folder, cgalSources }) {
  const program = join(folder, 'cgal');
  announce('compiling the CGAL driver');
  output(
    process.env.CXX ?? 'c++',
    '-std=c++17',
    '-O2',
    '-DNDEBUG',
    source('cgal.cpp'),
    '-o',
    program,
    '-lgmp',
    '-lmpfr',
  );
  return (job, triangles) => {
    if (triangles > CGAL_TRIANGLES) return {};
    const { version, runs, peakBytes } = figuresFrom(program, job, cgalSources, CGAL_SECONDS);
    const figures = (time, answer) => {
      const ms = runs.map((run) => run[time]);
      return { version, ms, ...summary(ms), answers: runs.map((run) => run[answer]), peakBytes };
    };
    return { 'cgal-path': figures('pathMs', 'length'), 'cgal-field': figures('fieldMs', 'field') };
  };
}

/** A Python that has a module, if there is one. */
export function findPython(module) {
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

export function hasWorkbench() {
  return spawnSync('wb_command', ['-version']).status === 0;
}

function prepareVtk({ sources }) {
  const python = findPython('vtkmodules.vtkFiltersModeling');
  if (!python) throw new Error('no Python with VTK');
  return (job) => {
    const { wholeMs, ...figures } = figuresFrom(python, source('vtk-dijkstra.py'), job, sources);
    if (figures.overheadMs > figures.setUpMs / 4) throw new Error('VTK seems to rebuild its adjacency for each query');
    return {
      'vtk-path': { ...figures, ...summary(figures.ms), firstMs: figures.setUpMs },
      'vtk-field': { version: figures.version, ms: wholeMs, ...summary(wholeMs) },
    };
  };
}

export const PEERS = {
  cgal: { prepare: prepareCgal, works: ['cgal-path', 'cgal-field'], install: 'libcgal-dev and g++' },
  vtk: { prepare: prepareVtk, works: ['vtk-path', 'vtk-field'], install: 'python3-vtk9' },
};

/** A function from a job to the peer's figures for each of its works, or to the reason that there are none. */
export function loadPeer(name, options) {
  const { prepare, works, install } = PEERS[name];
  const absent = (reason) => Object.fromEntries(works.map((work) => [work, { absent: reason }]));
  let measure;
  try {
    measure = prepare(options);
  } catch (error) {
    announce(`${name} is missing: ${error.message}`);
    return () => absent(`missing: needs ${install}`);
  }
  return (job, triangles) => {
    announce(`  ${name}`);
    try {
      return measure(job, triangles);
    } catch (error) {
      return absent(`failed: ${error.message}`);
    }
  };
}
