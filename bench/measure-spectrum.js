/** Our side of the spectrum in parts/values.js, in a process of its own: `node bench/measure-spectrum.js MESH COUNT`. */
import { Surface } from '../dist/index.js';
import { readMesh } from '../dist/node/index.js';
import { spectrum } from '../dist/shape/index.js';

const [file, count] = process.argv.slice(2);
const surface = new Surface(await readMesh(file), { weld: false });
const before = process.cpuUsage();
const { eigenvalues } = spectrum(surface, { count: Number(count) });
const { user, system } = process.cpuUsage(before);
console.log(JSON.stringify({ ms: (user + system) / 1000, answer: [...eigenvalues] }));
