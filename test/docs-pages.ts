import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.ts';

export interface Block {
  page: string;
  line: number;
  language: string;
  code: string;
  /** The file that the reader is to make of it: named in a comment on its first line, or in a caption above it. */
  file: string | undefined;
}

const FENCED =
  /^(?:`(?<caption>\S+)`:\n\n)?[ >]*(?<fence>`{3,}|~{3,})(?<language>.*)\n(?<code>[\s\S]*?)^[ >]*\k<fence>$/gm;

function blocksOf(page: string, text: string): Block[] {
  return [...text.matchAll(FENCED)].map(({ index, groups: { caption, language, code } }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    language,
    code,
    file: caption ?? /^\/\/ ([\w./-]+\.\w+)\n/.exec(code)?.[1],
  }));
}

const inFolder = (folder: string, file = '') => readdirSync(join(root, folder)).map((name) => join(folder, name, file));

export const pages = [
  'README.md',
  ...inFolder('docs'),
  ...inFolder('packages', 'README.md'),
  ...inFolder('apps', 'README.md'),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return { page, text, prose: text.replace(FENCED, ''), blocks: blocksOf(page, text) };
  });

export const blocks = pages.flatMap((page) => page.blocks);

/** The one block of a page that has these words. */
export function blockWith(page: string, words: string): Block {
  const found = blocks.filter((block) => block.page === page && block.code.includes(words));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${words}"`);
  return found[0];
}
