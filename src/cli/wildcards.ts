import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { parse, sep } from 'node:path';
import { refuse } from '../io/core/refuse.js';

const IS_WINDOWS = sep === '\\';
const SEPARATOR = IS_WINDOWS ? /[\\/]/ : '/';
const WILDCARD = /[*?]/;

function namePattern(step: string): RegExp {
  const literal = step.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  const notHidden = step.startsWith('.') ? '' : '(?!\\.)';
  return new RegExp(`^${notHidden}${literal.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, IS_WINDOWS ? 'isu' : 'su');
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    return refuse(folder || '.', `the folder cannot be listed (${code})`);
  }
}

/** The paths that `steps` lead to from `folder`, which is empty or ends in a separator. */
function matches(folder: string, steps: readonly string[]): string[] {
  const [step, ...rest] = steps;
  const follow = (name: string): string[] => (rest.length > 0 ? matches(folder + name + sep, rest) : [folder + name]);
  if (!WILDCARD.test(step)) return existsSync(folder + step || '.') ? follow(step) : [];
  const pattern = namePattern(step);
  const entries = entriesOf(folder).filter(({ name }) => pattern.test(name));
  if (step !== '**' || rest.length === 0) return entries.flatMap(({ name }) => follow(name));
  // A link is no folder here, so a loop of links ends.
  const below = entries.filter((entry) => entry.isDirectory());
  return [...matches(folder, rest), ...below.flatMap(({ name }) => matches(folder + name + sep, steps))];
}

function expand(argument: string): string[] {
  const { root } = parse(argument);
  const way = argument.slice(root.length);
  if (!WILDCARD.test(way) || existsSync(argument)) return [argument];
  const found = matches(root, way.split(SEPARATOR));
  if (found.length === 0) refuse(argument, 'no file matches this pattern');
  return [...new Set(found)].sort();
}

/**
 * Expands `*`, `?` and a folder named `**` in file arguments, which cmd.exe and PowerShell pass as they were typed.
 * The name of a file that exists is never a pattern. Arguments keep their order, and each one's matches are sorted.
 */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap(expand);
}
