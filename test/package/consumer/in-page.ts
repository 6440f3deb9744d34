import { cornerToCorner, cube } from './measure.js';

// Not awaited at the top level: the chunks that load on demand import from this one.
cube()
  .then(cornerToCorner)
  .catch(String)
  .then((text) => document.body.append(text));
