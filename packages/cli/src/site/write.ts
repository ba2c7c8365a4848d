import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../files.js';
import type { Files } from './build.js';
import { GENERATOR } from './html.js';

/** Writes the files into a folder, and says so. Others that are there stay. */
export function writeSite(folder: string, files: Files): string {
  const isOurs = (page: string) => existsSync(page) && readFileSync(page, 'utf8').includes(GENERATOR);
  const paths = [...files.keys()].map((name) => join(folder, name));
  const pages = paths.filter((path) => path.endsWith('.html'));
  const foreign = (pages.some(isOurs) ? pages : paths).find((path) => existsSync(path) && !isOurs(path));
  if (foreign) throw new Error(`${foreign} was not written by this command. Give --out a folder of its own.`);
  for (const [name, text] of files) replaceFile(join(folder, name), Buffer.from(text));
  return `Wrote index.html, embed.html and element.js to ${folder}\n`;
}
