import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, node, root, tsc, write } from '../../../../test/project.ts';

// biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
const TEXT = 'It\'s "quoted", `ticked`, ${injected}, \\ and </script>';

const range = (length: number, line: (index: number) => string) => Array.from({ length }, (_, at) => line(at)).join('');

const FILES = {
  'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  'tsconfig.app.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      noUnusedLocals: true,
      skipLibCheck: true,
      jsx: 'react-jsx',
      module: 'preserve',
      paths: { '@/*': ['./src/*'] },
    },
    include: ['src'],
  }),
  'src/tone.ts': `export enum Tone { Calm = 'calm', Loud = 'loud' }`,
  'src/price-table.tsx': `'use client';
    import { type ComponentProps, forwardRef, memo, type ReactNode } from 'react';
    import { Tone } from '@/tone';
    const GAP = 8;
    interface Plan { slug: string; price: number; logo?: string; color?: string; notes?: string; onPick?(): void }
    interface Props extends Omit<ComponentProps<'div'>, 'title' | 'ref'> {
      /** Shown above the plans, e.g. Prices. It may be long. */
      title?: ReactNode;
      plans: Plan[];
      /** @default sm */
      size?: 'sm' | 'lg' | null;
      tone?: Tone;
      gap?: number | string;
      /** @deprecated Use {@link Tone}. */
      accent?: string;
      columns?: 'auto' | number;
      frame?: { radius?: number; caption?: string; link?: { href: string; underline?: boolean } };
      since?: Date;
      disabled?: boolean;
      onPick?(slug: string): void;
      footerHtml?: string;
    }
    const Notes = ({ plan }: { plan: Plan }) => <p dangerouslySetInnerHTML={{ __html: plan.notes ?? '' }} />;
    export const PriceTable = memo(
      forwardRef<HTMLDivElement, Props>(function PriceTable(props, ref) {
        const { plans, tone = Tone.Calm, gap = GAP, accent = '#0af', frame = { radius: 4 } } = props;
        return <div ref={ref} title={[tone, gap, accent, frame].join()}>{plans.map((plan) => <Notes plan={plan} />)}</div>;
      }),
    );
    export const Other = (_: { wide?: boolean }) => null;`,
  'src/Odd.tsx': `
    export enum Level { Low, High }
    interface Props {
      /** ${TEXT} *\\/ and\u2028more */
      note?: string;
      fontSize?: number;
      font_size?: number;
      fontsize2?: number;
      font?: { size?: number };
      'größe'?: number;
      '$'?: boolean;
      "it's"?: boolean;
      'a.b'?: number;
      __proto__?: number;
      /** @default theme.primary */
      color?: string;
      textColor?: string;
      fillColor?: string;
      width?: string;
      /** @default 'xl' */
      shape?: 'round' | 'square';
      /** @default 0 in a list, and 4 elsewhere */
      indent?: number;
      /** @default \`true\` */
      dense?: boolean;
      seed?: number;
      level?: Level;
      size?: string;
      showCloseButton?: boolean;
      showPassword?: boolean;
      0?: string;
      rows?: { name: string; render?: () => null }[];
      tabs?: { name: string }[];
    }
    export default function Odd({
      note = ${JSON.stringify(`${TEXT} */\n\u2028`)}, textColor = 'primary', fillColor = 'fade', width = 'full', seed = Math.random(),
      rows = [{ name: 'A', render: () => null }], tabs = [{ name: 'A' }],
    }: Props) {
      return [note, textColor, fillColor, width, seed, rows.length, tabs.length].join();
    }`,
  'src/Large.tsx': `
    interface Tree { open?: boolean; left?: Tree; children?: Tree[] }
    type Deep<T> = { size?: number; ${range(20, (at) => `p${at}?: Deep<[T, ${at}]>;`)} };
    interface Props { tree?: Tree; ${range(400, (at) => `n${at}?: number;`)} ${range(20, (at) => `d${at}?: Deep<${at}>;`)} }
    export const Large = (_: Props) => null;`,
  'node_modules/old-meter/package.json': '{ "name": "old-meter" }',
  'node_modules/old-meter/index.js': `
    module.exports = class Meter extends require('react').Component {
      static defaultProps = { thickness: 8, format: String };
      render() { return null; }
    };`,
  'node_modules/@types/old-meter/package.json': '{ "name": "@types/old-meter" }',
  'node_modules/@types/old-meter/index.d.ts': `
    import { Component } from 'react';
    declare class Meter extends Component<{ thickness?: number }> {}
    export = Meter;`,
  'node_modules/untyped/index.js': 'exports.Chip = () => null;',
  'next/package.json': '{ "dependencies": { "next": "16" } }',
  'next/tsconfig.json': '{ "compilerOptions": { "module": "nodenext" } }',
  'next/Tag.jsx': `
    /** @param {{ round?: boolean }} props */
    export function Pill(props) { return null; }\nPill.defaultProps = { round: true };`,
  'bad/several.tsx': 'export const A = (_: { a?: 1 }) => null, B = (_: { onB(): void }) => null, C = (_: any) => null;',
  'bad/none.ts': 'export const SIZE = 1;',
  'bad/syntax.tsx': '\nconst = 1',
};

let project: string;
const read = (file: string) => readFileSync(join(project, file), 'utf8');
const init = (...args: string[]) => node(project, join(root, 'packages/cli/bin/unmarshal.js'), 'init', ...args);

/** Loads a written module, and evaluates an expression with its component's `schema` and core as `core`. */
async function evaluate(file: string, expression: string): Promise<unknown> {
  const contents = `import * as core from '@unmarshal/core';
    import * as written from './${file}';
    const [{ schema }] = Object.values(written);
    const read = (link) => core.explain(core.queryLookup(link), schema);
    console.log(JSON.stringify(${expression}));`;
  write(project, 'evaluate.js', contents);
  const { output } = await build({
    root: project,
    configFile: false,
    logLevel: 'silent',
    tsconfig: 'tsconfig.app.json',
    resolve: { tsconfigPaths: true },
    build: { ssr: 'evaluate.js', write: false, rolldownOptions: { external: ['react', /^@unmarshal\//, 'old-meter'] } },
  });
  const { stdout, stderr } = await node(project, '--input-type=module', '-e', output[0].code);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

beforeAll(() => {
  project = createProject();
  for (const [file, text] of Object.entries(FILES)) write(project, file, text);
});
afterAll(() => rmSync(project, { recursive: true }));

describe('the written module', () => {
  const TABLE = 'src/price-table.configurable.tsx';
  const ODD = 'src/Odd.configurable.tsx';
  const summaries: Record<string, string> = {};

  beforeAll(async () => {
    const lines = [
      'src/price-table.tsx',
      '@/Odd',
      'src/Large',
      'old-meter',
      'src/price-table.tsx --open-all --out src/a/b.ts',
    ];
    for (const line of lines) {
      const { status, stdout, stderr } = await init(...line.split(' '));
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      summaries[line] = stdout;
    }
  }, 120_000);

  test('compiles against configurable', async () => {
    expect(await tsc(project, '-p', 'tsconfig.app.json')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('has a setting for each kind of prop', () => {
    expect(read(TABLE)).toMatchInlineSnapshot(`
      "'use client';

      import { builder, cssLength, image, records } from '@unmarshal/core';
      import { configurable } from '@unmarshal/react';
      import { PriceTable as BasePriceTable } from './price-table';
      import { Tone } from './tone';

      // Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
      // To let links set one member of a closed list, give it \`sources: [...sources, 'url']\`.
      const sources = ['props', 'sdk'];

      export const PriceTable = configurable(
        BasePriceTable,
        {
          title: builder.string('title', { description: 'Shown above the plans, e.g. Prices.', sources }),
          plans: records(
            'plans',
            {
              slug: builder.string('slug', { sources }),
              price: builder.number('price', { sources }),
              logo: image('logo', { sources }),
              color: builder.color('color', { sources }),
            },
            { id: 'slug', sources },
          ),
          size: builder.string('size', { of: ['sm', 'lg'], defaultValue: 'sm' }),
          tone: builder.string('tone', { of: [Tone.Calm, Tone.Loud], defaultValue: Tone.Calm }),
          gap: cssLength('gap', { defaultValue: '8px' }),
          accent: builder.color('accent', { defaultValue: '#0af', deprecated: 'Use Tone.' }),
          columns: builder.or(builder.string('columns', { of: ['auto'] }), builder.number('columns')),
          frame: builder.holder({
            radius: builder.number('frame_radius', { defaultValue: 4 }),
            caption: builder.string('frame_caption', { sources }),
            link: builder.holder({
              href: builder.url('frame_link_href', { sources }),
              underline: builder.boolean('frame_link_underline', { sources }),
            }),
          }),
          since: builder.date('since', { sources }),
          disabled: builder.boolean('disabled', { sources }),
        },
        { namespace: 'price_table' },
      );
      "
    `);
  });

  test('comes with a summary of what was closed and skipped', () => {
    expect(summaries['src/price-table.tsx']).toMatchInlineSnapshot(`
      "Wrote src/price-table.configurable.tsx, with settings for 10 of PriceTable's 12 own props.

      Closed to links by \`sources\`:
        title, plans, frame.caption, frame.link.href, frame.link.underline, since, disabled

      Skipped, and still passed on as props:
        raw HTML: plans.notes, footerHtml
        functions: plans.onPick, onPick
      "
    `);
  });

  test('lets a link set only appearance, unless it was written with --open-all', async () => {
    const pairs = 'size=lg title=Hi disabled=1 frame_radius=9 frame_caption=Hi frame_link_href=/a plans.0.price=1';
    const expression = `read('${pairs.replace(/(^| )/g, '&price_table.')}').config`;
    const defaults = { tone: 'calm', gap: '8px', accent: '#0af', columns: null };
    expect(await evaluate(TABLE, expression)).toEqual({ ...defaults, size: 'lg', frame: { radius: 9, link: {} } });
    expect(await evaluate('src/a/b.ts', expression)).toEqual({
      ...defaults,
      size: 'lg',
      title: 'Hi',
      disabled: true,
      frame: { radius: 9, caption: 'Hi', link: { href: '/a' } },
      plans: [{ price: 1 }],
    });
    expect(read('src/a/b.ts')).not.toMatch(/html|notes/i);
  });

  test('limits a numeric enum to its members, and tells a look from a permission', async () => {
    expect(await evaluate(ODD, 'schema.level.of')).toEqual([0, 1]);
    expect(summaries['@/Odd']).toMatch(/Closed.*\n.*showPassword/);
    expect(summaries['@/Odd']).not.toContain('showCloseButton');
  });

  test('keeps text as text', async () => {
    expect(await evaluate(ODD, 'schema.note')).toMatchObject({
      description: `${TEXT} *\\/ and more`,
      defaultValue: `${TEXT} */\n\u2028`,
    });
  });

  test('gives odd and similar names keys of their own', async () => {
    const link = 'font_size=1 font_size_3=2 fontsize2=3 font_size_4=4 größe=5 prop=1 it_s=1'.replace(/(^| )/g, '&odd.');
    expect(await evaluate(ODD, `read('${link}')`)).toMatchObject({
      config: { fontSize: 1, font_size: 2, fontsize2: 3, font: { size: 4 }, größe: 5, $: true, "it's": true },
      issues: [],
    });
    expect(summaries['@/Odd']).toMatch(/path: (0, a\.b|a\.b, 0)\n.*internal: __proto__\n/s);
  });

  test('states only the defaults that are known and fit', async () => {
    const settings = await evaluate(
      ODD,
      'core.fields(schema).map(({ path, field }) => [path, [field.type, field.defaultValue]])',
    );
    expect(Object.fromEntries(settings as [])).toMatchObject({
      color: ['color', null],
      textColor: ['string', 'primary'],
      fillColor: ['string', 'fade'],
      width: ['string', 'full'],
      shape: ['string', null],
      indent: ['number', null],
      dense: ['boolean', true],
      seed: ['number', null],
      size: ['string', null],
      rows: ['records', null],
      tabs: ['records', [{ name: 'A' }]],
    });
  });

  test('stops at recursive and very large types', () => {
    expect(summaries['src/Large']).toContain("401 of Large's 421 own props");
    expect(summaries['src/Large']).toContain('recursive types: tree.left, tree.children\n');
    expect(summaries['src/Large']).toContain('objects with over 60 members: d0, d1,');
  });

  test('has the defaultProps of a class that is typed by @types', () => {
    expect(read('src/Meter.configurable.tsx')).toMatchInlineSnapshot(`
      "import { builder } from '@unmarshal/core';
      import { configurable } from '@unmarshal/react';
      import BaseMeter from 'old-meter';

      export const Meter = configurable(
        BaseMeter,
        {
          thickness: builder.number('thickness', { defaultValue: 8 }),
        },
        { namespace: 'meter' },
      );
      "
    `);
  });

  test('is never overwritten', async () => {
    const before = read(TABLE);
    expect(await init('src/price-table.tsx', '--open-all')).toEqual({
      status: 2,
      stdout: '',
      stderr: `unmarshal: ${TABLE} already exists. Name another file with --out.\n`,
    });
    expect(read(TABLE)).toBe(before);
  });
});

test('follows the project: Next.js, JavaScript and file extensions', async () => {
  await init('next/Tag.jsx', '--component', 'Pill');
  const code = read('next/Pill.configurable.jsx');
  expect(code).toMatch(/^'use client';\n/);
  expect(code).toContain("import { Pill as BasePill } from './Tag.jsx';");
  expect(code).toContain("round: builder.boolean('round', { defaultValue: true }),");
});

test('imports from the root package if the project has only that', async () => {
  const other = createProject({ 'unmarshal-kit/core': 'packages/core/dist' });
  rmSync(join(other, 'node_modules/@unmarshal'), { recursive: true });
  write(other, 'Dot.tsx', 'export const Dot = (_: { size?: number }) => null;');
  await node(other, join(root, 'packages/cli/bin/unmarshal.js'), 'init', 'Dot.tsx');
  const code = readFileSync(join(other, 'Dot.configurable.tsx'), 'utf8');
  rmSync(other, { recursive: true });
  expect(code).toContain("from 'unmarshal-kit/core';\nimport { configurable } from 'unmarshal-kit/react';");
});

test.each([
  ['./no.tsx', './no.tsx does not exist.'],
  ['no-such-package', 'no-such-package is neither a file nor an installed package.'],
  ['untyped', 'untyped has no types, so its props cannot be read. Install @types/untyped, if that exists.'],
  ['bad/none.ts', 'bad/none.ts exports no React component.'],
  ['bad/syntax.tsx', 'bad/syntax.tsx:2: Variable declaration expected.'],
  ['bad/several.tsx', 'bad/several.tsx has several components. Choose one with --component: A, B, C.'],
  ['bad/several.tsx --component D', 'bad/several.tsx has no component named D. It has A, B, C.'],
  ['bad/several.tsx --component B', 'B has no props of its own that can be settings (functions: onB).'],
  ['bad/several.tsx --component C', 'The props of C in bad/several.tsx have no types.'],
])('init %s fails in one line', async (line, message) => {
  const result = await init(...line.split(' '), '--out', 'bad/out.tsx');
  expect(result).toEqual({ status: 2, stdout: '', stderr: `unmarshal: ${message}\n` });
  expect(existsSync(join(project, 'bad/out.tsx'))).toBe(false);
});
