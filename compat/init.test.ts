// `unmarshal init` on published components, as the table in docs/cli.md reports it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Project, root } from './project.ts';
import { react, typescript } from './versions.ts';

const versions = {
  '@emotion/react': '11.14.0',
  '@emotion/styled': '11.14.1',
  '@mantine/core': '9.9.1',
  '@mantine/hooks': '9.9.1',
  '@mui/material': '9.6.0',
  '@nivo/bar': '0.99.0',
  '@radix-ui/react-slider': '1.7.1',
  '@types/react-slick': '0.23.13',
  'class-variance-authority': '0.7.1',
  'qrcode.react': '4.2.0',
  'react-circular-progressbar': '2.2.0',
  'react-day-picker': '9.14.0',
  'react-slick': '0.31.0',
  recharts: '3.11.3',
};

/** Each module, its component, the props to render it with, a link, and what the link adds to the HTML. */
const CASES = [
  ['./src/button', 'Button', '{ variant: null }', 'button.size=lg', 'large'],
  ['qrcode.react', 'QRCodeSVG', '{ value: "hi", includeMargin: true }', 'qr_code_svg.fg_color=123456', '#123456'],
  [
    '@nivo/bar',
    'Bar',
    '{ data: [{ id: "a", value: 1 }], width: 99, height: 99 }',
    'bar.margin_left=17',
    'translate(17,',
  ],
  ['react-day-picker', 'DayPicker', '{ mode: "single" }', 'day_picker.show_week_number', 'rdp-week_number'],
  ['@mantine/core', 'Button', '{ children: "Buy" }', 'button.variant=outline', 'data-variant="outline"'],
  ['@mui/material', 'Chip', '{ label: "New" }', 'chip.size=small', 'MuiChip-sizeSmall'],
  ['@radix-ui/react-slider', 'Slider', '{ defaultValue: [5] }', 'slider.orientation=vertical', '"vertical"'],
  ['recharts', 'LineChart', '{ width: 99, height: 99 }', 'line_chart.width=317', '317'],
  ['react-circular-progressbar', 'CircularProgressbar', '{ value: 5 }', 'circular_progressbar.stroke_width=17', '"17"'],
  ['react-slick', 'default', '{ children: [<p key="a" />, <p key="b" />] }', 'slider.vertical', 'slick-vertical'],
] as const;

let project: Project;
const summaries: string[] = [];

beforeAll(async () => {
  project = await Project.create('init');
  await project.install(['core', 'react', 'cli', 'markdown', 'node'], {
    ...react[19],
    ...typescript,
    ...versions,
    esbuild: '0.28.2',
  });
  for (const [index, [module, name]] of CASES.entries()) {
    summaries.push(await project.run('unmarshal', ['init', module, '--component', name, '--out', `src/${index}.tsx`]));
  }
});
afterAll(() => project.remove());

test("the project's tsc is still its own, and compiles the modules", async () => {
  expect(await project.run('tsc', ['--version'])).toBe(`Version ${typescript.typescript}\n`);
  expect(await project.run('tsc')).toBe('');
});

test('the docs say how many props became settings', () => {
  const counts = summaries.map((summary) => /for (\d+) of .* (\d+) own/.exec(summary)?.slice(1).join(' of '));
  const rows = readFileSync(join(root, 'docs/cli.md'), 'utf8').match(/(?<=\| )\d+ of \d+(?= \|)/g);
  expect(rows).toEqual(counts);
});

test("a cva button gets its variants' defaults", () => {
  const code = readFileSync(join(project.folder, 'src/0.tsx'), 'utf8');
  expect(code).toContain("size: builder.string('size', { of: ['sm', 'md', 'lg'], defaultValue: 'md' }),");
});

test('each renders as it did, until a link changes it', async () => {
  const imports = CASES.map(
    ([module, name], index) => `import { ${name} as Original${index} } from '${module}';
      import * as written${index} from './src/${index}';`,
  );
  const cases = CASES.map(
    ([, , props, link], index) =>
      `{ Original: Original${index}, Wrapped: Object.values(written${index})[0], props: ${props}, link: '${link}' }`,
  );
  await project.write('cases.jsx', `${imports.join('\n')}\nexport default [${cases.join()}];`);
  // Node's own default import of a CommonJS package differs from a bundler's, so the project is no ES module here.
  await project.write('package.json', '{}');
  await project.run('esbuild', [
    'render.jsx',
    '--bundle',
    '--platform=node',
    '--jsx=automatic',
    '--outfile=render.cjs',
  ]);
  const results = JSON.parse(await project.run('node', ['render.cjs']));
  for (const [index, [module, , , , change]] of CASES.entries()) {
    const { original, wrapped, linked } = results[index];
    expect.soft(wrapped, module).toBe(original);
    expect.soft(original, module).not.toContain(change);
    expect.soft(linked, module).toContain(change);
  }
});
