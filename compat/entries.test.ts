import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project, root } from './project.ts';
import { next, react, routers, typescript } from './versions.ts';

const packages = readdirSync(join(root, 'packages'));
const entries = packages.flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
  return Object.entries<{ types?: string }>(exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, { types }]) => ({ id: name + path.slice(1), types }));
});

/** Each of these imports its router, which is an optional peer. */
const adapters = ['next', 'react-router', 'tanstack-router'].map((name) => `@unmarshal/react/${name}`);

let project: Project;

beforeAll(async () => {
  project = await Project.create('types');
  await project.install(packages, {
    ...react[19],
    ...typescript,
    'typescript-oldest': 'npm:typescript@5.4.2',
    storybook: '8.6.20',
    '@storybook/react': '8.6.20',
  });
  const typed = entries.filter(({ types }) => types);
  await project.write('entries.ts', typed.map(({ id }, index) => `export * as entry${index} from '${id}';\n`).join(''));
});
afterAll(() => project?.remove());

describe.each(['typescript-oldest', 'typescript'])('%s', (compiler) => {
  test.each([
    { module: 'esnext', resolution: 'bundler' },
    { module: 'nodenext', resolution: 'nodenext' },
  ])('reads the types of every entry under $resolution resolution', async ({ module, resolution }) => {
    expect(await project.run('node', ['check.cjs', compiler, module, resolution])).toBe('');
  });
});

describe('CommonJS', () => {
  const evaluate = (code: string) => project.run('node', ['--input-type=commonjs', '--eval', code]);

  // This one runs only in Storybook's own page, but Storybook finds it from Node.
  const manager = '@unmarshal/storybook/manager';
  test(`require.resolve finds ${manager}`, async () => {
    expect(await evaluate(`console.log(require.resolve('${manager}'))`)).toMatch(/manager\.js\n$/);
  });

  const differences = (id: string) => `
    const required = require('${id}');
    import('${id}').then((imported) => {
      console.log(JSON.stringify(Object.keys(imported).filter((name) => imported[name] !== required[name])));
    });`;

  test.each(entries.map(({ id }) => id).filter((id) => id !== manager && !adapters.includes(id)))(
    'require gives the same exports as import, with no router installed: %s',
    async (id) => {
      expect(await evaluate(differences(id))).toBe('[]\n');
    },
  );

  describe('with the routers installed', () => {
    let routed: Project;
    beforeAll(async () => {
      routed = await Project.create('types');
      await routed.install(['core', 'react'], { ...react[19], ...routers, ...next });
    });
    afterAll(() => routed?.remove());

    test.each(adapters)('require gives the same exports as import: %s', async (id) => {
      expect(await routed.run('node', ['--input-type=commonjs', '--eval', differences(id)])).toBe('[]\n');
    });
  });

  test('a component renders from a query', async () => {
    const code = `
      const { builder } = require('@unmarshal/core');
      const { urlLookup, useUnmarshal } = require('@unmarshal/react');
      const schema = { radius: builder.number('radius') };
      const Card = () => useUnmarshal(schema, urlLookup({ initial: 'radius=3' })).radius + 1;
      console.log(require('react-dom/server').renderToString(require('react').createElement(Card)));`;
    expect(await evaluate(code)).toBe('4\n');
  });
});
