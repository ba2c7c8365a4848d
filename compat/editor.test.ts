// What the author of a library and its users get from the compiler, with the tarballs installed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import kit from '../package.json' with { type: 'json' };
import { Project, tarball } from './project.ts';
import { react, typescript } from './versions.ts';

const COMPILERS = {
  'typescript-oldest': 'npm:typescript@5.4.2',
  typescript: typescript.typescript,
  'typescript-newest': `npm:typescript@${kit.devDependencies.typescript}`,
};
const FLAGS = ['--strict', '--jsx', 'react-jsx', '--module', 'nodenext', '--target', 'es2022'];
const INSTALL = {
  npm: ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: ['npx', '--yes', kit.packageManager, 'add'],
};

describe.each(Object.entries(INSTALL))('under %s', (_, [command, ...install]) => {
  let project: Project;
  const tsc = (compiler: string, ...args: string[]) =>
    project.run('node', [`node_modules/${compiler}/bin/tsc`, ...FLAGS, ...args]);

  beforeAll(async () => {
    project = await Project.create('editor');
    await project.write('package.json', JSON.stringify({ private: true, type: 'module' }));
    const others = Object.entries({ ...react[19], ...COMPILERS }).map((entry) => entry.join('@'));
    await project.run(command, [...install, ...['core', 'react', 'cli', 'markdown', 'node'].map(tarball), ...others]);
  });
  afterAll(() => project?.remove());

  test.each(Object.keys(COMPILERS))('%s writes declarations, which an app can use', async (compiler) => {
    expect(await tsc(compiler, '--declaration', '--outDir', 'out', 'library/components.tsx')).toBe('');
    expect(await tsc(compiler, '--noEmit', 'app.tsx')).toBe('');
  });

  test.each(['typescript', 'typescript-newest'])('%s points at each mistake in a schema', async (compiler) => {
    const lines = readFileSync(join(project.folder, 'mistakes.tsx'), 'utf8').split('\n');
    const printed = await tsc(compiler, '--noEmit', '--pretty', 'false', 'mistakes.tsx').catch(String);
    const errors = [...printed.matchAll(/^mistakes\.tsx\((\d+),(\d+)\): (.*(?:\n .*)*)/gm)];
    const found = errors.map(([, line, column, message]) => ({
      line: Number(line),
      at: /^[\w']+/.exec(lines[Number(line) - 1].slice(Number(column) - 1))?.[0],
      message,
    }));
    const expected = lines.flatMap((text, index) => {
      const [, at, part] = /; \/\/ (\S+): (.*)/.exec(text) ?? [];
      return at ? { line: index + 1, at, message: expect.stringContaining(part) } : [];
    });
    expect(found).toEqual(expected);
    expect(printed).not.toMatch(/'(parser|validate)' is missing/);
    expect(found.filter(({ at, message }) => at === 'defaultValue' && message.includes('parser'))).toEqual([]);
  });

  test("a prop's description and default show on hover, through the library's declarations", async () => {
    const options = ['--export', 'chart', '--name', 'ChartConfig', '--props', '--out', 'library/chart-types.ts'];
    await project.run('unmarshal', ['types', 'library/schemas.ts', ...options]);
    await project.write(
      'library/Chart.tsx',
      `import { useProps } from '@unmarshal/react';
      import type { ChartProps } from './chart-types.js';
      import { chart } from './schemas.js';
      export function Chart(props: ChartProps & { id?: string }) {
        const [{ kind }, rest] = useProps(chart, props);
        return <p {...rest}>{kind}</p>;
      }`,
    );
    for (const compiler of Object.keys(COMPILERS)) {
      expect(await tsc(compiler, '--declaration', '--outDir', 'out', 'library/Chart.tsx')).toBe('');
    }
    await project.write(
      'page.tsx',
      `import { Chart } from './out/Chart.js';
      <Chart kind="bar" width={9} tall words={['a']} colors={{ text: 'red' }} series={[{ name: 'Costs' }]} />;`,
    );
    const hovers = await project.run('node', [
      'hover.cjs',
      'page.tsx',
      'kind',
      'width',
      'tall',
      'words',
      'text',
      'name',
    ]);
    expect(JSON.parse(hovers)).toEqual({
      kind: [
        expect.stringMatching(/: ("(line|bar)" \| ){2}undefined$/),
        'Ask \\@design, or see **\\/*.md\nOne of: line, bar.',
        '@default line',
      ],
      width: ['(property) ChartProps.width?: string | number | undefined', 'Of the whole chart', '@default 20rem'],
      tall: [expect.stringContaining('boolean'), 'Deprecated: use shape.', '@deprecated use shape'],
      words: ['(property) ChartProps.words?: readonly string[] | undefined', ''],
      text: ['(property) text?: string | undefined', 'Of titles and labels', '@default #222222'],
      name: ['(property) name?: string | undefined', 'In the legend', '@default Sales'],
      errors: [],
    });
  });
});
