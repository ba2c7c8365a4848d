import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFiles } from '../files.js';
import type { BuiltSite } from './build.js';
import { GENERATOR } from './html.js';

const isOurs = (page: string): boolean => existsSync(page) && readFileSync(page, 'utf8').includes(GENERATOR);

/** Writes all the site's files into a folder, or none. Other files in the folder stay. */
export function writeSite(folder: string, files: BuiltSite['files']): void {
  const contents = new Map(Array.from(files, ([name, content]) => [join(folder, name), Buffer.from(content)]));
  const paths = [...contents.keys()];
  const pages = paths.filter((path) => path.endsWith('.html') && contents.get(path)?.includes(GENERATOR));
  const isForeign = (path: string) =>
    existsSync(path) && !isOurs(path) && !contents.get(path)?.equals(readFileSync(path));
  const foreign = (pages.some(isOurs) ? pages : [...pages, ...paths]).find(isForeign);
  if (foreign) throw new Error(`${foreign} was not written by this command. Give --out a folder of its own.`);
  replaceFiles(contents);
}
