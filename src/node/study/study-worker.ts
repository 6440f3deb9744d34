import { measureSpecimen, type SpecimenTask } from './specimen.js';

// With nothing else to wait for, the process ends when its parent does.
process.on('message', async (task: SpecimenTask) => {
  process.send?.(await measureSpecimen(task));
});
