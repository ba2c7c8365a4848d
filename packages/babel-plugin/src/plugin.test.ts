import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import plugin from '@unmarshal/babel-plugin';
import * as core from '@unmarshal/core';
import * as runtime from '@unmarshal/core/jsx-runtime';
import { build, transformSync as esbuild } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const parserOpts = { plugins: ['jsx', 'typescript'] };
const compile = (source, options = {}) =>
  transformSync(source, { plugins: [[plugin, options]], parserOpts, highlightCode: false }).code;

function load(code) {
  const module = { exports: {} };
  const modules = { '@unmarshal/core': core, '@unmarshal/core/jsx-runtime': runtime };
  new Function('module', 'require', code)(module, (name) => modules[name]);
  return module.exports;
}
const run = (source) => load(esbuild(source, { loader: 'tsx', jsx: 'automatic', format: 'cjs' }).code).default;

/** Checks that compiling changes nothing, property order included, and gives the output. */
function alike(source) {
  const output = compile(source);
  const [before, after] = [run(source), run(output)];
  expect(after).toStrictEqual(before);
  expect(JSON.stringify(after)).toBe(JSON.stringify(before));
  return output;
}

const imports = `import { builder as b, extend } from '@unmarshal/core';\n`;
const automatic = `/** @jsxImportSource @unmarshal/core */\n${imports}`;
const classic = `/** @jsxRuntime classic */\n/** @jsx h */\n/** @jsxFrag F */
  import { builder as b, createElement as h, Fragment as F } from '@unmarshal/core';\n`;
const tree = (children, header = automatic) => `${header}export default <unmarshaller>${children}</unmarshaller>;`;
const leftover = /from ['"]@unmarshal|<unmarshaller/;

test.each([
  ...Object.keys(core.builder).map((type) => `export default b.${type}(${type === 'holder' ? '' : "'a'"})`),
  `export default (b as any)!['number']('a', { min: 1 } as const) satisfies object`,
  `const o = { max: 2 }; export default [b.number('a', o), b.number('a', { ...o, name: 'c' }), b.url('u', undefined)]`,
  `let n = 0; export default b.number('k' + n++, { get min() { return n++; }, max: n++, __proto__: { step: 1 } })`,
  `let none; const some = { a: b.url('a') }; export default [b.holder(none), b.holder(some), b.or(...[some.a])]`,
  `const h = b.holder({ a: b.url('a'), c: b.url('c') }); export default extend(h, { a: b.date('d') })`,
  `import * as all from '@unmarshal/core'; export default all.extend(all.builder.holder())`,
  `export default b.holder({ a: b.url('a') }, { label: 'L', description: String('runs') })`,
  `const o = { label: 'L' }; export default [b.holder(undefined, { ...o }), b.holder({}, { children: {}, ...o })]`,
  `const h = b.holder({ a: b.url('a') }, { label: 'L' }); export default extend(extend(h), { c: b.date('c') })`,
  `let n = 0; const make = () => b.holder({}, { label: 'L' + n++ }); export default [extend(make()), n]`,
])('compiles away: %s', (source) => {
  expect(alike(imports + source)).not.toMatch(leftover);
});

test.each([
  `export default ((b) => b.string('a'))({ string: () => 1 })`,
  `const own = { ...b, string: () => 1 }; export default own.string('a')`,
  `b.string = () => 1; b.string('a')`,
  `({ x: (b as any).string } = {}); b.string('a')`,
  `Object.assign(b, {}); b.string('a')`,
  `import * as all from '@unmarshal/core'; delete all.builder.string; b.string('a')`,
  `import { builder } from 'other'; builder.string('a')`,
  `b.string(...pair); b[type]('a'); b.holder(make()); extend(base, change(base))`,
  `b.holder({}, options); b.holder({}, 'text')`,
  `import { day } from 'other'; day('a', { description: 'd' })`,
  `import { day } from '@unmarshal/core'; day(...none, { description: 'd' }); (day) => day('a', { description: 'd' })`,
  `export default <object data="x">text<div /></object>`,
  `/** @jsxImportSource react */ export default <unmarshaller />`,
])('leaves alone: %s', (source) => {
  expect(compile(imports + source, { stripDocs: true })).toBe(transformSync(imports + source, { parserOpts }).code);
});

describe.each([
  ['automatic', automatic],
  ['classic', classic],
])('%s JSX', (_, header) => {
  test.each([
    `<string description="a &amp; b \\n" required key="k" name="__proto__" /> {null} {/* c */} {' '} &nbsp;`,
    `<><holder name="h">{[b.url('u'), false, <date name="d" prop="a-b" key="d" />]}</holder></>`,
    `<or><url name="a" prop="link" />{b.or(b.url('c'))}</or><or prop="p"><url name="a" /></or>`,
    `{{ group: b.holder() }}<unmarshaller><list name="l" /></unmarshaller>`,
    `<holder name="h" label="L" key="k" description={String('runs')}><url name="u" /></holder>`,
    `{{ group: b.holder({}, { label: 'L' }) }}`,
  ])('compiles away: %s', (children) => {
    expect(alike(tree(children, header))).not.toMatch(leftover);
  });

  test.each([
    `{['a', 'c'].map((name) => <string key={name} name={name} />)}`,
    `{1 > 0 && <url name="u" prop="link" />}`,
    `<string {...{ name: 'a' }} />`,
    `<string name="a" description="two\n  lines" />`,
    `<Tint name="t" /><unmarshaller><url name="u" /></unmarshaller>`,
  ])('keeps the runtime for: %s', (children) => {
    const component = `${header}const Tint = (p) => <color name={p.name} />;`;
    const output = alike(tree(`<holder name="h"><url name="x" prop="y" /></holder>${children}{b.url('z')}`, component));
    expect(output).toContain('<holder name="h">');
  });

  test.each([
    ['<url name="a" />\n<date name="d" prop="a" />', 'has the property "a" twice'],
    ['\n<url prop="a" />', '<url> needs a name'],
    ['\n{b.holder()}', '<holder> needs a name'],
    ['\n<colour name="a" />', '<colour> is an unknown element'],
    ['\n<holder name="h">oops</holder>', 'stray text: "oops"'],
    ['\n<unmarshaller namespace="n" />', '<unmarshaller> takes no namespace. Use defineSchema'],
    ['\n<unmarshaller when={{}}>{String()}</unmarshaller>', '<unmarshaller> takes no when'],
    ['\n<or name="o" />', 'at least one field'],
    ['\n<or><holder name="h" /></or>', 'only fields'],
    ['\n<url name="a"><url name="c" /></url>', 'cannot have children'],
  ])('refuses %j, as the runtime does, with a code frame', (children, message) => {
    const source = tree(children, header);
    expect(() => run(source)).toThrow();
    expect(() => compile(source)).toThrow(message);
    expect(() => compile(source)).toThrow(`> ${source.split('\n').length} |`);
  });
});

test('stripDocs drops documentation and nothing else', () => {
  const kept = { label: 'L', control: 'text', tags: ['internal'], secret: true, deprecated: 'no' };
  const all = { description: 'd', exampleValue: 'e', readmeDefaultValue: 'r', ...kept };
  const attributes = Object.entries(all).map(([name, value]) => `${name}={${JSON.stringify(value)}}`);
  const source = tree(`<string name="a" ${attributes.join(' ')} />{b.string('c', ${JSON.stringify(all)})}
    {b.object('description', { description: String('runs'), defaultValue: { description: 'data' } })}`);
  expect(run(compile(source, { stripDocs: true }))).toStrictEqual({
    a: core.builder.string('a', kept),
    c: core.builder.string('c', kept),
    description: core.builder.object('description', { description: 'runs', defaultValue: { description: 'data' } }),
  });
});

test('an extended holder in a tree compiles away with its options', () => {
  const header = `${automatic}const h = b.holder({}, { label: 'L' });`;
  const source = tree(`{{ group: extend(h, { u: b.url('u') }) }}`, header);
  expect(alike(source)).not.toMatch(leftover);
  expect(run(compile(source)).group.label).toBe('L');
});

test("a holder's attributes still run before its children", () => {
  const source = tree(
    `<holder name="h" label={'L' + n++}><number name="a" min={n++} /></holder>`,
    `${automatic}let n = 0;`,
  );
  expect(run(alike(source)).h).toMatchObject({ label: 'L0', children: { a: { min: 1 } } });
});

const components = `import * as all from '@unmarshal/core';
  import { cssLength as Length, day, records as Records, defineSchema as Schema } from '@unmarshal/core';\n`;

test('builder calls compile inside records and defineSchema', () => {
  const output = alike(`${imports}${components}export default Schema(
    { list: Records('list', { a: b.url('a'), on: day('on') }), h: b.holder({ w: Length('w') }, { label: 'L' }) },
    { namespace: 'n', presets: {} },
  )`);
  expect(output).not.toMatch(/\bb\.|builder/);
});

test.each([automatic, classic])('types, records and defineSchema stand as components', (header) => {
  const source = `${header}${components}export default <Schema namespace="n" when={{ h: { on: true } }}>
    {b.boolean('on')}
    <holder name="h" label="L"><Length name="w" prop="width" /><all.duration name="t" /></holder>
    <Records name="list" defaultValue={[{}]}>
      <unmarshaller><url name="u" prop="link" /></unmarshaller><color name="c" defaultValue="red" />
    </Records>
  </Schema>`;
  expect(alike(source)).not.toContain('<unmarshaller');
  expect(core.unmarshal(core.queryLookup('n.w=5&n.list.0.u=/a'), run(compile(source)))).toEqual({
    h: { width: '5px' },
    list: [{ link: '/a', c: 'red' }],
  });
});

test('an image and a textarea compile, and lose their docs', () => {
  const source = (docs) =>
    tree(`<all.image name="logo" ${docs} /><string name="text" control="textarea" ${docs} />`, automatic + components);
  const schema = run(alike(source('description="d"')));
  expect(core.unmarshal(core.queryLookup('logo=/a.png&text=A%0AB'), schema)).toEqual({ logo: '/a.png', text: 'A\nB' });
  const stripped = run(compile(source('description="d"'), { stripDocs: true }));
  expect([stripped.logo.description, stripped.text.control]).toEqual([undefined, 'textarea']);
});

test('stripDocs reaches holders, the further types and records', () => {
  const source = (options, attributes) =>
    tree(
      `<holder name="h" label="L" ${attributes}><Length name="w" ${attributes} /><all.day name="d" ${attributes} /></holder>
      <Records name="r" ${attributes} defaultValue={[{ description: 'data' }]}><string name="description" ${attributes} /></Records>
      {{
        group: b.holder(String() || {}, { label: 'L', ${options} }),
        list: Records('list', { description: Length('w', { ${options} }) }, { ${options} }),
        times: b.holder({ on: day('on', { ${options} }), for: all.duration('for', { ${options} }) }, { ${options} }),
      }}`,
      automatic + components,
    );
  const stripped = compile(source(`description: 'd'`, 'description="d"'), { stripDocs: true });
  expect(run(stripped)).toStrictEqual(run(source('', '')));
});

const types = Object.entries(core).filter(([, value]) => value['~jsx']?.hasChildren === false);

test.each(types)('a field of %s loses its docs and may be dropped', (type, factory) => {
  const source = `import { ${type} } from '@unmarshal/core'; export default ${type}('a', { description: 'd' });`;
  const output = compile(source, { stripDocs: true });
  expect(output).toContain('#__PURE__');
  expect(run(output)).toStrictEqual(factory('a'));
});

test("core's other functions are left as they are", () => {
  const source = `import { objectLookup, unmarshal } from '@unmarshal/core';
    export default unmarshal(objectLookup({}), { description: { name: 'd', type: 'string' } });`;
  expect(compile(source, { stripDocs: true })).toMatch(/default unmarshal\(objectLookup.*description/s);
});

test('loads through require, and refuses an unknown option', () => {
  const plugins = [require('@unmarshal/babel-plugin')];
  expect(transformSync(`${imports}b.url('a')`, { plugins }).code).toContain('type: "url"');
  expect(() => compile('', { strip: true })).toThrow('The only option is stripDocs');
});

const texts = fc.constantFrom('1', 'true', '#fff', 'a,b', '{}', '2026-12-21', '', 'rise');
function expectSameResolving(plain, compiled, raw) {
  const lookup = core.queryLookup(Object.fromEntries(core.fields(plain).map(({ key }) => [key, raw])));
  expect(core.explain(lookup, compiled)).toEqual(core.explain(lookup, plain));
}

test('generated schemas compile away and resolve alike', () => {
  const key = fc.constantFrom('a', 'b_c', 'd-e', '2', '1', 'é', 'type', 'name', 'toString', '__proto__');
  const type = fc.constantFrom(...Object.keys(core.builder).filter((name) => !/holder|^or/.test(name)));
  const leaf = fc.tuple(
    type,
    key,
    fc.boolean(),
    fc.string().map((text) => JSON.stringify(text)),
  );
  const element = ([type, key, required, text], prop = '') =>
    `<${type} description={${text}} name="${key}" ${prop} required={${required}} />`;
  const call = ([type, key, required, text]) => `b.${type}('${key}', { description: ${text}, required: ${required} })`;
  const { children } = fc.letrec((tie) => ({
    child: fc.oneof(
      { maxDepth: 3 },
      leaf.map((one) => (name) => element(one, `prop="${name}"`)),
      leaf.map((one) => (name) => `{${call([one[0], name, one[2], one[3]])}}`),
      fc.tuple(leaf, leaf).map(
        ([x, y]) =>
          (name) =>
            `<or name="${name}">${element(x)}{${call(y)}}</or>`,
      ),
      tie('children').map((inner) => (name) => `<holder name="${name}"><>${inner}</></holder>`),
    ),
    children: fc
      .uniqueArray(fc.tuple(key, tie('child')), { selector: ([name]) => name, maxLength: 4 })
      .map((list) => list.map(([name, write]) => write(name)).join('\n')),
  }));
  fc.assert(
    fc.property(children, texts, (content, raw) => {
      const source = tree(content);
      const output = alike(source);
      expect(output).not.toMatch(leftover);
      expectSameResolving(run(source), run(compile(source, { stripDocs: true })), raw);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each(['card/schema', 'chart/schema/index'])("the demo's %s resolves alike", async (entry) => {
  const bundle = async (transform) => {
    const setup = (host) =>
      host.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
        contents: transform(readFileSync(path, 'utf8')),
        loader: 'tsx',
      }));
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, '../../../apps/demo/src', entry)],
      bundle: true,
      write: false,
      format: 'cjs',
      jsx: 'automatic',
      external: ['@unmarshal/core'],
      plugins: [{ name: 'babel', setup }],
    });
    return outputFiles[0].text;
  };
  const plain = load(await bundle(String)).schema;
  const code = await bundle(compile);
  expect(code).not.toMatch(/jsx-runtime|builder\.(holder|number|color)/);
  expect(JSON.stringify(load(code).schema)).toBe(JSON.stringify(plain));
  const stripped = load(await bundle((source) => compile(source, { stripDocs: true }))).schema;
  fc.assert(
    fc.property(texts, (raw) => {
      expectSameResolving(plain, load(code).schema, raw);
      expectSameResolving(plain, stripped, raw);
    }),
    { seed: 1, numRuns: 20 },
  );
});
