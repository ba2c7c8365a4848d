// The lowest version in each peer range and in `engines`. storybook.test.ts has Storybook's.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { behaviour } from './behaviour/suite.ts';
import { Project } from './project.ts';
import { app, react, typescript } from './versions.ts';
import { viteSites } from './vite-sites.ts';

/** The lower bound of each alternative in a range. */
const lowerBounds = (range: string): string[] => range.match(/\d+\.\d+\.\d+/g) ?? [];
const oldest = (name: keyof typeof manifest.peerDependencies) => lowerBounds(manifest.peerDependencies[name])[0];

const common = { hasActivity: false, rendersPerUpdate: 1 };

describe.each(lowerBounds(manifest.peerDependencies.react))('React %s', (version) => {
  const { site } = viteSites(version.startsWith('18') ? 18 : 19, { react: version, 'react-dom': version });
  behaviour({ ...common, router: 'none', adapter: false, base: site('plain', { production: true }).base });
});

describe('the routers', () => {
  const { site } = viteSites(18, {
    '@tanstack/react-router': oldest('@tanstack/react-router'),
    'react-router': oldest('react-router'),
    'react-router-dom': oldest('react-router'),
  });

  describe(`React Router ${oldest('react-router')}`, () => {
    const { base } = site('browser', { adapter: true, production: true, config: 'router-6.config.js' });
    behaviour({ ...common, router: 'react-router', adapter: true, base });
  });

  describe(`TanStack Router ${oldest('@tanstack/react-router')}`, () => {
    const { base } = site('tanstack', { adapter: true, production: true });
    behaviour({ ...common, router: 'tanstack', adapter: true, base });
  });
});

describe(`Next.js ${oldest('next')}`, () => {
  let project: Project;
  let origin: string;
  beforeAll(async () => {
    project = await Project.create('app', 'next');
    // The fixture uses global types that this version does not generate.
    await project.write('next.config.mjs', 'export default { typescript: { ignoreBuildErrors: true } };');
    await project.install(['core', 'react'], { ...react[18], ...typescript, ...app, next: oldest('next') });
    await project.run('next', ['build']);
    origin = await project.start('next', ['start', '--hostname=127.0.0.1', '--port=0']);
  });
  afterAll(() => project?.remove());

  behaviour({ ...common, router: 'next', adapter: true, base: () => `${origin}/adapter/` });
});

describe.each(lowerBounds(manifest.engines.node))('Node %s', (node) => {
  const libraries = ['core', 'react', 'node', 'markdown', 'babel-plugin'];
  let project: Project;
  beforeAll(async () => {
    project = await Project.create();
    await project.install([...libraries, 'cli'], { ...react[19], node }, { allowScripts: { node: true } });
    expect(await project.run('node', ['--version'])).toBe(`v${node}\n`);
  });
  afterAll(() => project?.remove());

  test.each(libraries)('requires @unmarshal/%s', async (name) => {
    const code = `Object.keys(require('@unmarshal/${name}')).length > 0`;
    expect(await project.run('node', ['--input-type=commonjs', '--print', code])).toBe('true\n');
  });

  test('runs the command', async () => {
    const schema = "import { builder } from '@unmarshal/core'; export default { size: builder.number('card_size') };";
    await project.write('schema.ts', schema);
    expect(await project.run('unmarshal', ['docs', 'schema.ts'])).toContain('card_size');
  });
});
