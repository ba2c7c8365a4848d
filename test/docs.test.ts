import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pages } from './docs-pages.ts';
import { root } from './project.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

function anchorsOf(markdown: string): string[] {
  return [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** Two spaces alone are an empty cell, as `toMarkdown` writes one. */
const isPadded = (row: string) => /\| {2,}[^ |]|[^ |] {2,}\||\| {3,}\||\| ?:?-{4,}/.test(row);

describe.each(pages)('$page', ({ page, prose }) => {
  test('has links that lead somewhere', () => {
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  test('has no table that is padded', () => {
    expect(prose.split('\n').filter((line) => /^ *\|/.test(line) && isPadded(line))).toEqual([]);
  });

  test('has no code outside a closed fence, where no test would find it', () => {
    expect(prose.match(/^[ >]*(```|~~~).*|(?<=\n\n)( {4}|\t).*|<pre\b.*/gm)).toBeNull();
  });
});

test('the README links to every page of the manual', () => {
  const readme = read('README.md');
  const manual = pages.map(({ page }) => page).filter((page) => page.startsWith('docs/'));
  expect(manual.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

test.each(readdirSync(join(root, 'test/public-api')))('the API reference names every export in %s', (snapshot) => {
  const heading = snapshot === 'core.bindings.txt' ? 'core/bindings' : snapshot.split('.')[0];
  const sections = read('docs/api.md').split(/^## @unmarshal\//m);
  const section = sections.find((one) => one.startsWith(`${heading}\n`)) ?? '';
  const named = [...section.matchAll(/`<?(\w+)[^`\n]*`/g)].map(([, name]) => name);
  const exported = [...read(`test/public-api/${snapshot}`).matchAll(/^export (\w+)$/gm)].map(([, name]) => name);
  expect(exported).not.toEqual([]);
  expect(exported.filter((name) => !named.includes(name))).toEqual([]);
});
