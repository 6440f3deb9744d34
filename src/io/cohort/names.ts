import { stemOf } from '../points/specimen.js';
import type { Specimen } from '../points/types.js';

/** Specimens of different files may share a name, as tpsDig starts each file at ID=0. The files then tell them apart. */
export function namedApart(files: { path: string; specimens: Specimen[] }[]): Specimen[] {
  const namings: ((specimen: Specimen, path: string, isAlone: boolean) => string)[] = [
    ({ name }) => name,
    ({ name }, path, isAlone) => (isAlone ? stemOf(path) : `${stemOf(path)}:${name}`),
    ({ name }, path, isAlone) => (isAlone ? path : `${path}:${name}`),
  ];
  const tries = namings.map((nameOf) =>
    files.map(({ path, specimens }) =>
      specimens.map((each) => ({ ...each, name: nameOf(each, path, specimens.length === 1) })),
    ),
  );
  const isClear = (named: Specimen[][]): boolean => {
    const names = named.flatMap((specimens) => [...new Set(specimens.map(({ name }) => name))]);
    return new Set(names).size === names.length;
  };
  return (tries.find(isClear) ?? tries[0]).flat();
}
