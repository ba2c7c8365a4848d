import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

/** A folder imports only from those before it. The files beside the folders come first, and the entries last. */
const ORDER = ['.', 'issues', 'schema', 'types', 'lookups', 'resolver', 'store', 'links', 'describe'];
/** These are imported by the entries alone, so that no bundle holds one that it does not name. Saving also uses records. */
const LEAVES = ['records', 'define-schema', 'changes', 'jsx', 'bindings', 'saving'];

const root = import.meta.dirname;
const folderOf = (file) => (file.includes(sep) ? file.split(sep)[0] : '.');
const sources = readdirSync(root, { recursive: true }).filter(
  (file) => /(?<!\.test(-d)?)\.ts$/.test(file) && !/^(index|bindings|internal)\.ts$/.test(file),
);

test('imports run one way', () => {
  const imports = sources.flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/ from '(\.[^']+)'/g)].map(([, target]) => ({
      file,
      from: folderOf(file),
      to: folderOf(relative(root, join(root, dirname(file), target))),
    })),
  );
  const isAllowed = ({ from, to }) =>
    from === to ||
    (from === 'saving' && to === 'records') ||
    (ORDER.includes(to) && (LEAVES.includes(from) || ORDER.indexOf(to) < ORDER.indexOf(from)));
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter((one) => !isAllowed(one))).toEqual([]);
});
