import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const toPath = (path: string | URL): string =>
  typeof path === 'string' && !path.startsWith('file://') ? path : fileURLToPath(path);

/** How a file is named in a location: from the working directory if it is inside that, or else in full. */
export function labelOf(path: string): string {
  const short = relative('', path);
  return !short || short.startsWith('..') || isAbsolute(short) ? path : short;
}

/** Where a path leads from the working directory and each one above it, as far as `stopAt`. */
export function pathsUpward(path: string, stopAt?: string | URL): string[] {
  const last = stopAt === undefined ? undefined : resolve(toPath(stopAt));
  const paths = new Set<string>();
  for (let dir = process.cwd(); ; dir = dirname(dir)) {
    paths.add(resolve(dir, path));
    if (dir === last || dir === dirname(dir)) return [...paths];
  }
}
