import { perTopology, type Topology } from '../mesh/topology.js';

/**
 * Lends out working memory that is built once for each topology. A query that starts inside another,
 * from `onProgress`, gets its own. Borrowers clear it before use, so a cancelled query leaves no trace.
 */
export function scratch<T>(build: (topology: Topology) => T): <R>(topology: Topology, use: (memory: T) => R) => R {
  const idleOf = perTopology((): T[] => []);
  return (topology, use) => {
    const idle = idleOf(topology);
    const memory = idle.pop() ?? build(topology);
    try {
      return use(memory);
    } finally {
      idle.push(memory);
    }
  };
}
