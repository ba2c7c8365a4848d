import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import plugin from '@unmarshal/babel-plugin';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';

const compile = (source) =>
  transformSync(source, { plugins: [plugin], parserOpts: { plugins: ['jsx', 'typescript'] } }).code;

const BUNDLERS = {
  esbuild: (entry) =>
    buildSync({
      entryPoints: [entry],
      bundle: true,
      write: false,
      minify: true,
      format: 'esm',
      jsx: 'automatic',
      tsconfigRaw: {},
    }).outputFiles[0].text,
  async Vite(entry) {
    const lib = { entry, formats: ['es'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
    return output[0].code;
  },
};

const HEAD = `/** @jsxImportSource @unmarshal/core */
  import { builder as b, cssLength, day as Day, defineSchema, defineSchema as Schema, defineType, extend, records } from '@unmarshal/core';
  const shared = { look: b.holder({ tone: b.color('tone') }) };
  export const button = { ...shared, label: b.string('button_label') };`;

const CHARTS = {
  builder: `{ ...shared, kind: b.string('chart_kind'), since: b.date('chart_since', { defaultValue: new Date(0) }) }`,
  'defineSchema and records': `defineSchema(
    { look: extend(shared.look, { width: cssLength('chart_width') }), series: records('chart_series', { ...shared }) },
    { namespace: 'chart_space', rules: [{ on: ['series'], check: () => console.log('chart_rule') }] },
  ) satisfies object`,
  JSX: `<Schema namespace="chart_space">{{ ...shared }}<Day name="chart_day" /><number name="chart_size" /></Schema>`,
};

describe.each(Object.entries(BUNDLERS))('an app that %s bundles', (_, bundler) => {
  /** What is left of the file's own names and of core, in an app that imports one export. */
  async function leftOf(source, name = 'button') {
    const cache = join(import.meta.dirname, '../node_modules/.cache');
    mkdirSync(cache, { recursive: true });
    const folder = mkdtempSync(join(cache, 'app-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'schemas.tsx'), source);
    writeFileSync(join(folder, 'app.js'), `export { ${name} } from './schemas.tsx';`);
    const code = await bundler(join(folder, 'app.js'));
    return [...new Set(code.match(/button_label|chart_\w+|~prepare|a length such as|a real day/g))].sort();
  }

  test.each(Object.entries(CHARTS))('holds nothing of an unused schema: %s', async (_, chart) => {
    const plain = `${HEAD} export const chart = ${chart};`;
    expect(await leftOf(`${HEAD} export const chart = /* @__PURE__ */ (() => (${chart}))();`)).toEqual([
      'button_label',
    ]);
    expect(await leftOf(compile(plain))).toEqual(['button_label']);
    expect(await leftOf(compile(plain), 'chart')).toContainEqual(expect.stringMatching(/^chart_/));
  });

  test("drops the file's own type and default export only with the plugin", async () => {
    const source = `${HEAD}
      const ratio = defineType({ name: 'chart_ratio', expected: 'a ratio', parser: Number });
      export const chart = defineSchema({ shape: ratio('chart_shape'), size: /* @__PURE__ */ own('chart_size') });
      export default defineSchema({ ...chart, rows: records('chart_rows', shared) });`;
    expect(await leftOf(source)).toContain('chart_rows');
    expect(await leftOf(compile(source))).toEqual(['button_label']);
  });

  test('keeps code that is not ours', async () => {
    const source = `${HEAD} export const chart = defineSchema({ size: cssLength(register('chart_effect')) });`;
    expect(await leftOf(compile(source))).toContain('chart_effect');
  });
});
