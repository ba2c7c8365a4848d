// @vitest-environment jsdom
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { createProject, write } from './project.ts';
import { caseSpec, createCase, SECRET, SOURCES } from './secret-cases.ts';

const project = createProject();
const load = createRequire(join(project, 'index.js'));
const core = load('@unmarshal/core');
const node = load('@unmarshal/node');
const { ConfigProvider, urlLookup, useExplain } = load('@unmarshal/react');
const { ConfigPanel } = load('@unmarshal/react/panel');
const { act, createElement } = load('react');
const { createRoot } = load('react-dom/client');
const { renderToString } = load('react-dom/server');
const { builder, defineSchema, explain, objectLookup, queryLookup, records } = core;

const { FUZZ_RUNS = 160 } = process.env;
const RUNS = Number(FUZZ_RUNS);

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => rmSync(project, { recursive: true }));

type Outputs = Record<string, unknown>;

/** Each output that contains a secret, with the text around the secret. */
function findLeaks(outputs: Outputs): string[] {
  return Object.entries(outputs).flatMap(([name, output]) => {
    const text = typeof output === 'string' ? output : inspect(output, { depth: null, maxArrayLength: null });
    const index = text.search(SECRET);
    return index < 0 ? [] : `${name}: ${text.slice(Math.max(0, index - 300), index + 100)}`;
  });
}

function thrownBy(run: () => unknown): unknown {
  try {
    run();
  } catch (error) {
    return error;
  }
  return undefined;
}

function getExplainOutputs(schema, lookups): Outputs {
  const explanation = explain(lookups, schema);
  return {
    origins: explanation.origins,
    issues: explanation.issues,
    ConfigError: thrownBy(() => core.unmarshalOrThrow(lookups, schema)),
    formatConfig: node.formatConfig(schema, explanation),
    'formatConfig as JSON': node.formatConfig(schema, explanation, { json: true }),
  };
}

function Reader({ schema, onRead }) {
  const { origins, issues } = useExplain(schema);
  onRead({ origins, issues });
  return null;
}

/** Renders a hook and a panel on the server, and then mounts them and clicks the buttons that copy and save. */
async function getReactOutputs(schema, createLookups: (link: unknown) => unknown[], url = '') {
  const outputs = { explained: [], reported: [], logged: [], copied: [], saved: [] } as Record<string, unknown[]>;
  const reader = createElement(Reader, { schema, onRead: (read) => outputs.explained.push(read) });
  function createApp(link: unknown) {
    const onIssue = (issue) => outputs.reported.push(issue);
    const panel = createElement(ConfigPanel, { schema, onSave: (...values) => void outputs.saved.push(values) });
    return createElement(
      'div',
      null,
      createElement(ConfigProvider, { lookup: createLookups(link), onIssue }, reader, panel),
      // Without `onIssue`, issues go to the console.
      createElement(ConfigProvider, { lookup: createLookups(link) }, reader),
    );
  }
  const spies = (['warn', 'error', 'log'] as const).map((method) =>
    vi.spyOn(console, method).mockImplementation((...values) => void outputs.logged.push(values)),
  );
  Object.assign(navigator, { clipboard: { writeText: async (text: string) => outputs.copied.push(text) } });
  history.replaceState(null, '', `/${url}`);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  try {
    const serverHtml: string = renderToString(createApp(queryLookup(url)));
    await act(async () => root.render(createApp(urlLookup())));
    for (const button of container.querySelectorAll<HTMLElement>('.um-foot button')) {
      if (/^(Copy|Save)/.test(button.textContent)) await act(async () => button.click());
      // With nothing set, Copy JSX says so instead of emptying the clipboard.
      if (button.textContent === 'Copy JSX' && container.textContent.includes('nothing to copy'))
        outputs.copied.push('');
    }
    const values = [...container.querySelectorAll<HTMLInputElement>('input, textarea')].map(({ value }) => value);
    return { ...outputs, serverHtml, html: container.innerHTML, values };
  } finally {
    act(() => root.unmount());
    container.remove();
    for (const spy of spies) spy.mockRestore();
  }
}

function expandingFile(name: string, text: string) {
  write(project, name, text);
  return node.fileLookup(join(project, name), { expand: true, prefix: 'APP' });
}

describe('no output contains a secret', () => {
  function prepare(spec) {
    const input = createCase(core, spec);
    vi.unstubAllEnvs();
    for (const [name, value] of Object.entries(input.env)) vi.stubEnv(name, value);
    const factories = {
      url: (link) => link,
      object: () => objectLookup(input.object),
      props: () => core.propsLookup(input.props),
      env: () => node.envLookup({ prefix: 'APP' }),
      argv: () => node.argvLookup(input.argv),
      file: () => expandingFile('config.json', input.file),
      dotenv() {
        write(project, '.env', input.dotenv);
        return node.dotenvLookup({ dir: project, prefix: 'APP', expand: true });
      },
    };
    const createLookups = (sources: string[], link = queryLookup(input.url)) =>
      sources.map((source) => factories[source](link));
    return { ...input, createLookups };
  }

  /** What happened to the secrets of one case. */
  function getEvents({ config, origins, issues }): string[] {
    const isSecretAt = (path: string) => {
      const value = path.split('.').reduce((values, name) => values?.[name], config);
      return typeof value !== 'object' && SECRET.test(value);
    };
    const sourceOf = ({ source, location }) => (source === 'env' && location ? 'dotenv' : source);
    return [
      ...Object.entries(origins).flatMap(([path, origin]) =>
        isSecretAt(path) ? `${origin.secret ? 'derived' : 'valid'} from ${sourceOf(origin)}` : [],
      ),
      ...issues.map((issue) =>
        issue.reason?.kind === 'secret' ? `invalid from ${sourceOf(issue)}` : `issue ${issue.code}`,
      ),
    ];
  }

  function createCounter() {
    const counts = new Map<string, number>();
    return {
      add(names: string[]) {
        for (const name of new Set(names)) counts.set(name, (counts.get(name) ?? 0) + 1);
      },
      rarerThan: (minimum: number, names: string[]) => names.filter((name) => (counts.get(name) ?? 0) < minimum),
    };
  }

  const DERIVED = ['derived from file', 'derived from dotenv', 'derived from default'];

  test('from explain, ConfigError, formatConfig, toQuery and toUrl', () => {
    const counter = createCounter();
    const property = fc.property(caseSpec, (spec) => {
      const { schema, features, url, createLookups } = prepare(spec);
      const lookups = createLookups(spec.sources);
      counter.add([...features, ...getEvents(explain(lookups, schema))]);
      // A plain config does not say which of its values a file filled in from a secret.
      const config = core.unmarshal(createLookups(['url', 'object', 'props', 'argv', 'env']), schema);
      const links = { toQuery: core.toQuery(schema, config), toUrl: core.toUrl(`/${url}`, schema, config) };
      expect(findLeaks({ ...getExplainOutputs(schema, lookups), ...links })).toEqual([]);
    });
    fc.assert(property, { seed: 19, numRuns: RUNS });
    expect(
      counter.rarerThan(3, [
        ...[0, 1, 2].map((depth) => `secret list at depth ${depth}`),
        ...[0, 1, 2, 3].map((depth) => `secret field at depth ${depth}`),
        ...['secret or of lists', 'secret or of fields', 'secret in a holder', 'list in a secret list', 'namespace'],
        ...SOURCES.flatMap((source) => [`valid from ${source}`, `invalid from ${source}`]),
        ...['valid from preset', 'valid from default', 'issue rule', 'issue default', 'issue no-effect'],
        ...DERIVED,
      ]),
    ).toEqual([]);
  });

  test('from the hooks and the panel', async () => {
    const counter = createCounter();
    const property = fc.asyncProperty(caseSpec, async (spec) => {
      const { schema, url, createLookups } = prepare(spec);
      // The panel offers to copy and save only if it has a link.
      const sources = [...new Set<string>([...spec.sources, 'url'])];
      const outputs = await getReactOutputs(schema, (link) => createLookups(sources, link), url);
      expect(findLeaks(outputs)).toEqual([]);
      expect([outputs.copied.length, outputs.saved.length]).toEqual([3, 1]);
      counter.add([
        ...getEvents(explain(createLookups(sources), schema)),
        ...Object.keys(outputs).filter((name) => inspect(outputs[name], { depth: null }).includes('shown')),
      ]);
    });
    await fc.assert(property, { seed: 19, numRuns: Math.ceil(RUNS / 5) });
    // Each output shows plain values, so it would show a secret that was not hidden.
    const outputs = ['explained', 'reported', 'logged', 'copied', 'saved', 'serverHtml', 'html', 'values'];
    expect(counter.rarerThan(2, [...outputs, ...DERIVED, 'valid from url', 'invalid from url'])).toEqual([]);
  });
});

const DEPTHS = [0, 1, 2];

/** Puts a schema, or the values for it, inside this many lists. */
const nestSchema = (schema, depth: number) =>
  depth === 0 ? schema : { list: records('list', nestSchema(schema, depth - 1)) };
const nestValues = (values, depth: number) => (depth === 0 ? values : { list: [nestValues(values, depth - 1)] });

const inBothOrders = (fields: object) => [fields, Object.fromEntries(Object.entries(fields).reverse())];

describe.each(DEPTHS)('inside %i lists', (depth) => {
  test.each(DEPTHS)('the records in a secret list are secret, %i lists further down', (innerDepth) => {
    const keys = records('keys', { token: builder.string('token'), pin: builder.number('pin') });
    const vault = records('vault', nestSchema({ keys }, innerDepth), { secret: true });
    const schema = nestSchema({ vault }, depth);
    const values = (key) => nestValues({ vault: [nestValues({ keys: [key] }, innerDepth)] }, depth);
    const lookup = objectLookup(values({ token: 'hush', pin: 'hush' }));
    expect(explain(lookup, schema)).toMatchObject({ config: values({ token: 'hush' }), issues: [{ code: 'invalid' }] });
    expect(findLeaks(getExplainOutputs(schema, lookup))).toEqual([]);
  });

  test('a value that a file fills in from a secret is hidden, though the secret is limited to env', async () => {
    vi.stubEnv('DB_PASSWORD', 'hush');
    const values = nestValues({ url: 'pg://u:${DB_PASSWORD}@h' }, depth);
    const file = () => expandingFile('config.json', JSON.stringify({ ...values, name: 'shown' }));
    for (const schema of inBothOrders({
      password: builder.string('db_password', { secret: true, sources: ['env'] }),
      name: builder.string('name'),
      ...nestSchema({ url: builder.string('url') }, depth),
    })) {
      expect(core.unmarshal(file(), schema)).toMatchObject(nestValues({ url: 'pg://u:hush@h' }, depth));
      const outputs = await getReactOutputs(schema, (link) => [link, file()]);
      expect(outputs.serverHtml).toContain('value="shown"');
      expect(findLeaks({ ...outputs, ...getExplainOutputs(schema, file()) })).toEqual([]);
    }
  });

  test('a `when` on a list that has a secret member is rejected in either order', () => {
    const users = records('users', nestSchema({ token: builder.string('token', { secret: true }) }, depth));
    const when = { note: { users: [nestValues({ token: 'hush' }, depth)] } };
    for (const fields of inBothOrders({ note: builder.string('note'), users })) {
      expect(() => defineSchema(fields, { when })).toThrow(/when\.note would show a value of the secret users$/);
    }
  });
});

describe('a value that a file fills in from a secret is hidden', () => {
  const token = builder.string('token', { secret: true });
  const url = builder.string('url');
  const users = records('users', { token, keys: records('keys', { token }) });

  test.each([
    ['under an indexed key inside a whole list', nestSchema({ url }, 2), { list: [{ 'list.0.url': '${TOKEN}' }] }],
    ['if the variable is a whole record', { users, url }, { url: '${USERS__0}' }],
    [
      'if a secret uses the variable under a plain key of its `or`',
      { token: builder.or(builder.string('old'), token), url },
      { old: '${OTHER}', url: '${OTHER}' },
    ],
    [
      'if a secret uses the variable under an indexed key',
      { users, url },
      { users: [{ 'keys.0.token': '${OTHER}' }], url: '${OTHER}' },
    ],
    [
      'in the origin of a preset that it selects',
      defineSchema({ url, size: builder.number('size') }, { presets: { url: { hush: { size: 1 } } } }),
      { url: '${TOKEN}' },
    ],
  ])('%s', (_, fields, values) => {
    for (const name of ['TOKEN', 'USERS__0', 'OTHER']) vi.stubEnv(name, 'hush');
    const schema = { token, ...fields };
    const file = expandingFile('config.json', JSON.stringify(values));
    expect(JSON.stringify(core.unmarshal(file, schema))).toContain('"url":"hush"');
    const { origins, issues } = explain(file, schema);
    expect(findLeaks({ origins, issues })).toEqual([]);
  });
});

test.each([
  { 'login.pin': 'hush' },
  { 'keys.0.token': 'hush' },
  { 'keys[0][token]': 'hush' },
  { keys: '[{"token":"hush"}]' },
  { 'keys.0': '{"token":"hush"}' },
  { keys: { 0: '{"token":"hush"}' } },
])('Copy link leaves out the secret in the record %j', async (record) => {
  const users = records('users', {
    name: builder.string('name'),
    login: builder.holder({ code: builder.string('pin', { secret: true }) }),
    keys: records('keys', { token: builder.string('token', { secret: true }) }),
  });
  const url = `?${new URLSearchParams({ users: JSON.stringify([{ name: '{shown', ...record }]) })}`;
  expect(JSON.stringify(core.unmarshal(queryLookup(url), { users }))).toMatch(SECRET);
  const outputs = await getReactOutputs({ users }, (link) => [link], url);
  expect(outputs.copied[0]).toContain('shown');
  expect(findLeaks(outputs)).toEqual([]);
});
