import { builder as b, explain } from '@unmarshal/core';
import { envLookup } from '@unmarshal/node';
import { afterEach, expect, test, vi } from 'vitest';

const schema = {
  maxRetries: b.number('maxRetries', { defaultValue: 1 }),
  path: b.string('data_dir'),
  db: b.holder({ hostName: b.string('server'), user: b.string('login', { keys: { env: 'PG_LOGIN' } }) }),
};

function read(variables, prefix) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return explain(envLookup({ prefix }), schema);
}
afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ maxRetries: '2' }, undefined, { maxRetries: 2 }],
  [{ MAX_RETRIES: '0' }, undefined, { maxRetries: 0 }],
  [{ maxRetries: ' ', MAX_RETRIES: '3', DATA_DIR: '' }, undefined, { maxRetries: 3 }],
  [{ DB__HOST_NAME: 'h', PG_LOGIN: 'u', LOGIN: 'no' }, undefined, { db: { hostName: 'h', user: 'u' } }],
  [{ T1_MAX_RETRIES: '4', DATA_DIR: 'no', PG_LOGIN: 'u' }, 'T1', { maxRetries: 4, db: { user: 'u' } }],
  [{ T1_MAX_RETRIES: '5' }, 't1', { maxRetries: 5 }],
  [{ T1_PATH: '/x', T1_DB__HOST_NAME: 'h' }, 'T1_', { path: '/x', db: { hostName: 'h' } }],
])('%j with the prefix %s', (variables, prefix, values) => {
  const { config, issues } = read(variables, prefix);
  expect(config).toEqual({ maxRetries: 1, db: {}, ...values });
  expect(issues).toEqual([]);
});

test('issues name the variable, and the environment is left as it was', () => {
  const { issues } = read({ T1_MAX_RETRIES: 'few', T1_DATA_DRI: 'x' }, 'T1');
  expect(issues).toMatchObject([
    { severity: 'error', source: 'env', key: 'T1_MAX_RETRIES' },
    { severity: 'warning', key: 'T1_DATA_DRI', message: expect.stringContaining('Did you mean T1_DATA_DIR?') },
  ]);
  expect(process.env.T1_MAX_RETRIES).toBe('few');
});
