// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { join } from 'node:path';
import { builder as b, createStore, defineSchema, explain, records, type Schema } from '@unmarshal/core';
import { configLookups, dotenvLookup, envLookup, fileLookup, formatConfig, loadConfig } from '@unmarshal/node';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { folder, save } from '../../test/sources.js';

beforeEach(() => {
  vi.stubEnv('SET', 'yes');
  vi.stubEnv('BLANK', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const optionsFor = (files: Record<string, string>, argv: string[] = []) => ({
  dir: folder(files),
  mode: 'live',
  argv,
  expand: true,
});
const note = { note: b.string('note') };

describe.each([
  ['.env', (text: string) => `NOTE=<${text}>`],
  ['config/default.json', (text: string) => JSON.stringify({ note: `<${text}>` })],
])('in %s', (name, fileOf) => {
  const read = (text: string) => explain(configLookups(optionsFor({ [name]: fileOf(text) })), note);

  test.each([
    ['${UNSET:"db.example"} ${UNSET:-\'a b\'} ${UNSET-""}', 'db.example a b '],
    ['${UNSET:-"${SET}!"} ${UNSET:-\'${SET}\'} ${UNSET:-"}"} ${SET:-"}"}', 'yes! ${SET} } yes'],
    ['${UNSET:-"a","b"} ${UNSET:{"a":1}} ${UNSET:-it\'s}', '"a","b" {"a":1} it\'s'],
    ['${UNSET-a},${BLANK-a},${SET-a}', 'a,,yes'],
    ['${UNSET:-a},${BLANK:-a},${SET:-a}', 'a,a,yes'],
    ['${UNSET=a},${BLANK=a},${BLANK:=a},${SET:=a}', 'a,,a,yes'],
    ['${UNSET+a},${BLANK+a},${SET+a}', ',a,a'],
    ['${UNSET:+${UNSET}},${BLANK:+a},${SET:+-${SET}}', ',,-yes'],
    ['${BLANK?a},${SET:?a},${UNSET:--1}', ',yes,-1'],
  ])('%s', (text, note) => expect(read(text)).toMatchObject({ config: { note: `<${note}>` }, issues: [] }));

  test.each([
    ['${UNSET?}', 'UNSET is not set.'],
    ['${BLANK:?ask for one}', 'BLANK is not set (ask for one)'],
    ['${SET%s}', 'must hold NAME'],
    ['${SET:-${SET}', 'no closing brace'],
  ])('%s is an error', (text, cause) => {
    expect(read(text).issues).toMatchObject([{ severity: 'error', message: expect.stringContaining(cause) }]);
  });
});

describe('the .env files of a stack', () => {
  const dotenv = { '.env': 'PG=low\nZONE=example', '.env.local': 'PG=db.$ZONE' };

  test.each([
    [{ 'config/default.yaml': 'note: ${PG:localhost}' }, []],
    [{ 'config/live.env': 'SHOP_NOTE=$PG\nZONE=other' }, []],
    [{ 'package.json': '{"shop": {"note": "${PG}"}}' }, []],
    [{}, ['--config', 'note: ${PG}']],
  ])('fill in %j %j', async (files, argv) => {
    const options = { ...optionsFor({ ...dotenv, ...files }, argv), name: 'shop' };
    expect(await loadConfig(note, options)).toEqual({ note: 'db.example' });
    vi.stubEnv('PG', 'outer');
    expect(await loadConfig(note, options)).toEqual({ note: 'outer' });
  });

  test('are followed through a file that uses them', () => {
    vi.useFakeTimers();
    const options = optionsFor({ 'config/default.yaml': 'note: ${PG:localhost}' });
    const listener = vi.fn();
    const stop = createStore(configLookups({ ...options, watch: true }), note).subscribe(listener);
    save(options.dir, '.env', 'PG=db.example');
    vi.advanceTimersByTime(200);
    stop();
    expect([listener.mock.calls, vi.getTimerCount()]).toEqual([[[{ note: 'db.example' }]], 0]);
  });

  test('name the variable that is missing behind another', () => {
    const { issues } = explain(configLookups(optionsFor({ '.env': 'NOTE=$PG\nPG=${ZONE}' })), note);
    expect(issues[0]?.message).toContain('PG cannot be filled in, as the variable ZONE is not set');
  });
});

describe('what is filled in from a secret', () => {
  const schema = {
    db: b.holder({ password: b.string('db_password', { secret: true }), host: b.string('db_host') }),
    token: b.string('token', { secret: true, sources: ['env'], keys: { env: 'VAULT' } }),
    port: b.number('port'),
    extra: b.object('extra'),
    tags: b.list('tags'),
    jobs: records('jobs', { name: b.string('name'), size: b.number('size') }),
    users: records('users', { name: b.string('name'), pin: b.string('pin', { secret: true }) }),
    ...defineSchema(
      { url: b.string('db_url'), copy: b.string('copy') },
      { defaults: { copy: ({ url }) => url ?? '' } },
    ),
  };

  /** All that is shown of a config. */
  async function shown(options: ReturnType<typeof optionsFor>, of: Schema = schema) {
    const explanation = explain(configLookups(options), of);
    const { config, ...rest } = explanation;
    const error = await loadConfig(of, { ...options, onIssue() {} }).then(
      () => '',
      (thrown) => thrown.message + JSON.stringify(thrown),
    );
    const printed = [false, true].map((json) => formatConfig(of, explanation, { json }));
    return { config: JSON.stringify(config), text: [JSON.stringify(rest), error, ...printed].join('\n') };
  }

  test.each([
    ['DB_PASSWORD=hunter2\nDB_URL=pg://me:${DB_PASSWORD}@db', ''],
    ['DB__PASSWORD=hunter2\nLOGIN=me:$DB__PASSWORD\nDB_URL=${UNSET:-$LOGIN}', ''],
    ['RAW=hunter2\nDB_PASSWORD=$RAW\nTAGS=a,$RAW', ''],
    ['VAULT=hunter2', 'extra: { a: ["${VAULT}"] }'],
    ['RAW=hunter2\nDB_URL=$RAW', 'db_password: ${RAW}'],
    ['RAW=hunter2', 'users: [{ pin: "${RAW}" }]\ndb_url: ${RAW}'],
    ['USERS__0__PIN=hunter2\nDB_URL=$USERS__0__PIN', ''],
    ['VAULT=hunter2\nPORT=$VAULT', ''],
    ['VAULT=hunter2\nJOBS__0__NAME=$VAULT', ''],
    ['VAULT=hunter2\nJOBS__0={"name":"$VAULT","size":"$VAULT"}\nJOBS__1=$VAULT', ''],
    ['VAULT=hunter2', 'jobs: [{ name: "${VAULT}", size: "${VAULT}" }]'],
    ['VAULT=hunter2', 'jobs.0: { name: "${VAULT}" }\njobs.1: ${VAULT}'],
  ])('is used and not shown: %j %j', async (dotenv, yaml) => {
    const files = { '.env': dotenv, 'config/default.yaml': yaml };
    // A refused value above it makes an issue name what is used instead.
    for (const argv of [[], ['--jobs', 'x', '--extra', 'x', '--tags', '[']]) {
      const { config, text } = await shown(optionsFor(files, argv));
      expect(config.split('hunter2').length).toBeGreaterThan(dotenv.includes('PORT') ? 1 : 2);
      expect(text).not.toContain('hunter2');
    }
  });

  test.each(['pa$hunter2', 'pa${hunter2}', '${A:?hunter2}'])('a password %s is not quoted', async (password) => {
    const files = { '.env': `DB_PASSWORD=${password}\nDB_URL=$DB_PASSWORD`, 'config/live.yml': 'port: ${DB_URL}' };
    const { text } = await shown(optionsFor(files));
    expect(text).toContain('DB_PASSWORD cannot be filled in, as it names a variable that is not set');
    expect(text).not.toContain('hunter2');
  });

  test('a $word in another variable is not quoted, though the schema knows of no secret', async () => {
    const { text } = await shown(optionsFor({ '.env': 'PASS=pa$hunter2\nNOTE=$PASS' }), note);
    expect(text).not.toContain('hunter2');
  });

  test('is masked in a stack of your own, where the secret is closed to files', () => {
    vi.stubEnv('SHOP_TOKEN', 'hunter2');
    const dir = folder({ 'a.yaml': 'note: ${SHOP_TOKEN}', '.env': 'SHOP_DB_URL=$SHOP_TOKEN' });
    const lookups = [
      envLookup({ prefix: 'SHOP' }),
      dotenvLookup({ dir, prefix: 'SHOP', expand: true }),
      fileLookup(join(dir, 'a.yaml'), { expand: true }),
    ];
    const { origins } = explain(lookups, { ...schema, ...note });
    expect([origins.note?.secret, origins.url?.secret]).toEqual([true, true]);
    expect(JSON.stringify(origins)).not.toContain('hunter2');
  });

  test('leaves the rest in sight', async () => {
    const { text } = await shown(
      optionsFor({
        '.env': 'DB_HOST=db.example\nRAW=hunter2\nDB_PASSWORD=$RAW@$DB_HOST\nDB_URL=pg://$DB_HOST',
        'config/default.yaml': 'users: [{ name: Ada, pin: "${RAW}" }]',
      }),
    );
    expect(text).toMatch(/^url .*"pg:\/\/db.example"/m);
    expect(text).toMatch(/^users.0.name .*"Ada"/m);
    expect(text).not.toContain('hunter2');
  });
});
