// An install from git gives the root package alone, so its manifest must say all that the others say.
import { expect, test } from 'vitest';
import kit from '../package.json' with { type: 'json' };
import { packages } from '../scripts/packages.mjs';

/** A manifest's field, with its paths moved to where scripts/gather.mjs puts the package. */
const gathered = (name, value) => JSON.parse(JSON.stringify(value).replaceAll('"./', `"./dist/${name}/`));

test('has every entry of every package', () => {
  const entries = packages.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([path]) => path !== './package.json')
      .map(([path, target]) => [`./${name}${path.slice(1)}`, gathered(name, target)]),
  );
  expect(kit.exports).toEqual({ ...Object.fromEntries(entries), './package.json': './package.json' });
});

test('has their commands, side effects and version', () => {
  expect(kit.bin).toEqual(
    Object.assign({}, ...packages.map(({ name, manifest }) => gathered(name, manifest.bin ?? {}))),
  );
  expect(kit.sideEffects).toEqual(packages.flatMap(({ name, manifest }) => gathered(name, manifest.sideEffects || [])));
  for (const { manifest } of packages) expect(manifest.version, manifest.name).toBe(kit.version);
});

test.each(['dependencies', 'peerDependencies'])('has their %s and no others', (field) => {
  const ranges = (manifest) => Object.entries(manifest[field] ?? {}).map((entry) => entry.join('@'));
  const outside = packages.flatMap(({ manifest }) => ranges(manifest)).filter((one) => !one.startsWith('@unmarshal/'));
  expect(new Set(ranges(kit))).toEqual(new Set(outside));
});

test('makes every peer optional, since few projects use every entry', () => {
  for (const name of Object.keys(kit.peerDependencies)) {
    expect(kit.peerDependenciesMeta[name], name).toEqual({ optional: true });
  }
});
