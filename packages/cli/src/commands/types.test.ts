import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHART, EVERY_KIND, node, project, root, SMALL } from '../../test/project.js';

const FLAGS = [
  '--ignoreConfig',
  '--noEmit',
  '--strict',
  '--exactOptionalPropertyTypes',
  '--skipLibCheck',
  '--module',
  'preserve',
];
const SAME = 'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;';

/** A project with React and zod too. */
function library(files: Record<string, string>) {
  const made = project(files);
  symlinkSync(join(root, 'packages/react'), made.at('node_modules/@unmarshal/react'), 'junction');
  symlinkSync(join(root, 'packages/core/node_modules/zod'), made.at('node_modules/zod'), 'junction');
  const compile = () =>
    node(made.dir, join(root, 'node_modules/typescript/bin/tsc'), ...FLAGS, '--jsx', 'react-jsx', 'check.ts');
  return { ...made, compile };
}

const CLEAN = { status: 0, stdout: '', stderr: '' };

/** The written types, once tsc has found the config identical to the one that core infers, and the props accepted. */
function checkedType(source: string, check = ''): string {
  const { at, run, compile } = library({
    'a.ts': source,
    'check.ts': `import type { Config } from '@unmarshal/core';
      import { useProps } from '@unmarshal/react';
      import { schema } from './a.js';
      import type { Written, WrittenProps } from './gen/written.js';
      ${SAME}
      true satisfies Same<Written, Config<typeof schema>>;
      const [, rest] = useProps(schema, {} as WrittenProps & { id?: string });
      true satisfies Same<typeof rest, { id?: string }>;
      ${check}`,
  });
  expect(run('types', 'a.ts', '--name', 'Written', '--props', '--out', 'gen/written.ts').stderr).toBe('');
  expect(compile()).toEqual(CLEAN);
  return readFileSync(at('gen/written.ts'), 'utf8');
}

test('the built-in types are as core infers them', () => {
  const stdout = checkedType(EVERY_KIND);
  expect(stdout).toContain('* Matches **\\/*.ts *\\/ and\n   * more');
  expect(stdout).toContain('@deprecated use volume');
  expect(stdout).toContain('/** @internal */\n  readonly debug:');
  expect(stdout).not.toMatch(/hunter|Backstage/);
});

test("a printed type is unknown for a parser, with a warning, and a secret's allowed values stay hidden", () => {
  const { stdout, stderr } = project({ 'a.ts': EVERY_KIND }).run('types', 'a.ts', '--export', 'custom');
  expect(stdout).toContain('readonly pair: unknown;');
  expect(stderr).toContain('The type is unknown for pair. Write the file with --out');
  expect(stdout).toContain('readonly pin: string | null;');
});

test('so are records, defined types and worked-out defaults', () => {
  const stdout = checkedType(
    CHART,
    `({ width: 3, delay: '1s', days: [new Date()], series: [{ points: [{}] }], head: {} }) satisfies WrittenProps;`,
  );
  expect(stdout).toContain('/** Above the plot */\n  readonly head: {');
  expect(stdout).not.toContain('hunter');
});

test('a custom type is what the compiler infers for it', () => {
  const text = checkedType(
    `import { builder as b, defineType, records } from '@unmarshal/core';
    import { z } from 'zod';
    const pair = defineType({
      name: 'pair',
      expected: 'a pair',
      parser: (raw): [string, string] => [raw, raw],
      fromProp: (prop: string | [string, string]): [string, string] => (typeof prop === 'string' ? [prop, prop] : prop),
    });
    export const schema = {
      size: b.string('size', { parser: (raw) => (raw === 'auto' ? raw : Number(raw)), defaultValue: 0 }),
      box: b.holder({ "it's": pair('pair'), pairs: b.list('pairs', { item: pair }) }),
      rows: records('rows', { ids: b.string('ids', { validate: z.string().transform((text) => new Set(text)) }) }),
      data: b.list('data', { item: 'object' }),
      pin: b.string('pin', { secret: true, validate: z.enum(['hunter2']) }),
    };`,
    `({ size: 'auto', box: { "it's": 'a' }, rows: [{ ids: new Set('a') }] }) satisfies WrittenProps;
    // @ts-expect-error
    ({ size: 'big' }) satisfies WrittenProps;
    // @ts-expect-error
    ({ rows: [{ ids: 'a' }] }) satisfies WrittenProps;`,
  );
  expect(text).not.toContain('hunter');
});

test('a JSX schema takes its types from the file that is yet to be written', () => {
  const { run, compile } = library({
    'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    'parts.ts': `import { defineType } from '@unmarshal/core';
      export const Share = defineType({
        name: 'share',
        expected: 'a share',
        parser: (raw) => BigInt(raw),
        fromProp: (prop: bigint | number) => BigInt(prop),
      });
      export const words = (raw: string) => raw.split(' ');`,
    'a.tsx': `/** @jsxImportSource @unmarshal/core */
      import { cssLength as Length, type SchemaOf } from '@unmarshal/core';
      import { z } from 'zod';
      import { type BoxConfig, type BoxProps } from './box.js';
      import { Share, words } from './parts.js';
      export const schema: SchemaOf<BoxConfig, BoxProps> = (
        <unmarshaller>
          <Length name="width" defaultValue="1px" />
          <Share name="share" />
          <string name="words" parser={words} defaultValue={[]} />
          <string name="count" parser={Number} />
          <string name="level" parser={(raw) => raw.length} of={[1, 2]} />
          <string name="other" parser={(raw) => raw.length} defaultValue={0} />
          <object name="at" validate={z.object({ x: z.int(), to: z.tuple([z.enum(['a', 'b'])]).optional() })} />
          <holder name="account"><string name="token" sources={['env']} /></holder>
          <or prop="tone"><string name="tone" of={['calm']} /><string name="mood" deprecated /></or>
        </unmarshaller>
      );`,
    'check.ts': `import { useProps } from '@unmarshal/react';
      import { schema } from './a.js';
      import type { BoxProps } from './box.js';
      ${SAME}
      const [config, rest] = useProps(schema, {} as BoxProps & { id: string; account: 1 });
      type At = { x: number; to?: ['a' | 'b'] | undefined };
      true satisfies Same<typeof rest, { id: string }>;
      true satisfies Same<typeof config, {
        readonly width: string;
        readonly share: bigint | undefined;
        readonly words: string[];
        readonly count: number | undefined;
        readonly level: 1 | 2 | null;
        readonly other: unknown;
        readonly at: At | undefined;
        readonly account: { readonly token: string | undefined };
        readonly tone: string | null;
      }>;
      true satisfies Same<BoxProps, {
        width?: string | number | undefined;
        share?: bigint | number | undefined;
        words?: string[] | undefined;
        count?: number | undefined;
        level?: 1 | 2 | null | undefined;
        other?: unknown;
        at?: At | undefined;
        tone?: 'calm' | null | undefined;
      }>;`,
  });
  expect(run('types', 'a.tsx', '--name', 'BoxConfig', '--props', '--out', 'box.ts')).toEqual({
    status: 0,
    stdout: 'Wrote box.ts.\n',
    stderr: expect.stringContaining('The type is unknown for other. Export the parser'),
  });
  expect(compile()).toEqual(CLEAN);
});

test('--check finds a stale file, and a failure leaves the file as it was', () => {
  const { at, run } = project({ 'a.ts': `import './out.js'; ${SMALL}`, 'bad.ts': 'throw new Error("no")' });
  const types = (module: string, ...more: string[]) => run('types', module, '--out', 'out.ts', ...more);
  const read = () => readFileSync(at('out.ts'), 'utf8');
  expect(types('a.ts', '--check')).toMatchObject({ status: 1, stdout: expect.stringContaining('out.ts is stale') });
  expect(existsSync(at('out.ts'))).toBe(false);

  writeFileSync(at('out.ts'), '<<<<<<< ours');
  expect([types('bad.ts').status, read()]).toEqual([2, '<<<<<<< ours']);
  expect(types('a.ts', '--props').status).toBe(0);
  expect(read()).toMatch(/interface Config \{.*interface Props \{/s);
  writeFileSync(at('out.ts'), read().replaceAll('\n', '\r\n'));
  expect([types('a.ts', '--props', '--check').status, types('a.ts', '--check').status]).toEqual([0, 1]);

  expect(run('types', 'a.ts', '--out', './a.ts').stderr).toContain("is the schema's own module");
  expect(run('types', 'a.ts', '--check').stderr).toContain('--check needs --out FILE');
});

test('no text becomes a tag, or ends its comment', () => {
  const description = '@deprecated since {@link X} */ ask a@b.example\u2028@internal `@scope/name`';
  const field = { name: 'a', type: 'string', description, defaultValue: '@see */' };
  const { stdout } = project({ 'a.ts': `export default { a: ${JSON.stringify(field)} };` }).run('types', 'a.ts');
  expect(stdout.split('\n').slice(3, 6)).toEqual([
    '   * \\@deprecated since {\\@link X} *\\/ ask a@b.example',
    '   * &#64;internal `@scope/name`',
    '   * @default \\@see *\\/',
  ]);
});
