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

const exportsIn = (snapshot) =>
  [...read(`test/public-api/${snapshot}`).matchAll(/^export (\w+)$/gm)].map(([, name]) => name);

const namesIn = (text) => [...text.matchAll(/`<?(\w+)[^`\n]*`/g)].map(([, name]) => name);

function sectionOf(heading) {
  const sections = read('docs/api.md').split(/^## @unmarshal\//m);
  return sections.find((section) => section.startsWith(`${heading}\n`)) ?? '';
}

const snapshots = readdirSync(join(root, 'test/public-api')).filter((name) => name !== 'core.bindings.txt');

test.each(snapshots)('the API reference names every export in %s', (snapshot) => {
  const named = namesIn(sectionOf(snapshot.split('.')[0]));
  expect(exportsIn(snapshot)).not.toEqual([]);
  expect(exportsIn(snapshot).filter((name) => !named.includes(name))).toEqual([]);
});

// Most of this entry is kept only for programs that already use it.
test('the API reference names only real exports of the bindings', () => {
  const rows = sectionOf('core/bindings').match(/^\| `.*/gm);
  const named = rows.flatMap((row) => namesIn(`${row.split('|')[1]} ${row.split('|')[3]}`));
  expect(named).toContain('createStack');
  expect(named.filter((name) => !exportsIn('core.bindings.txt').includes(name))).toEqual([]);
});
