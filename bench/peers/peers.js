/** Each peer's `prepare` gives a function that measures one job, and throws if the peer is not installed. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { announce, figuresFrom, median, output } from '../timing.js';

const CGAL_SECONDS = 20;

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
  return (job) => {
    const { version, runs, peakBytes } = figuresFrom(program, job, cgalSources, CGAL_SECONDS);
    const figures = (time, answer) => {
      const ms = runs.map((run) => run[time]);
      return { version, ms, medianMs: median(ms), answers: runs.map((run) => run[answer]), peakBytes };
    };
    return { 'cgal-path': figures('pathMs', 'length'), 'cgal-field': figures('fieldMs', 'field') };
  };
}

/** A Python that has a module, if there is one. */
export function findPython(module) {
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

function prepareVtk() {
  const python = findPython('vtkmodules.vtkFiltersModeling');
  if (!python) throw new Error('no Python with VTK');
  return (job) => {
    const figures = figuresFrom(python, source('vtk-dijkstra.py'), job);
    if (figures.overheadMs > figures.setUpMs / 4) throw new Error('VTK seems to rebuild its adjacency for each query');
    return { 'vtk-path': { ...figures, medianMs: median(figures.ms), firstMs: figures.setUpMs } };
  };
}

export const PEERS = {
  cgal: { prepare: prepareCgal, works: ['cgal-path', 'cgal-field'], install: 'libcgal-dev and g++' },
  vtk: { prepare: prepareVtk, works: ['vtk-path'], install: 'python3-vtk9' },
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
  return (job) => {
    announce(`  ${name}`);
    try {
      return measure(job);
    } catch (error) {
      return absent(`failed: ${error.message}`);
    }
  };
}
