import { copyFileSync, readFileSync } from 'node:fs';
import {
  builder,
  ConfigError,
  explain,
  type Lookup,
  type LookupObject,
  type RemoteLookup,
  type Schema,
} from '@unmarshal/core';
import { cachedRemoteLookup, loadConfig } from '@unmarshal/node';
import { explainWithHook } from './hooks.js';
import { issueData, print, printExplained } from './print.js';
import { service } from './schema.js';

const maxAgeMs = Number.POSITIVE_INFINITY;
const offline = (file: string): RemoteLookup =>
  cachedRemoteLookup(() => Promise.reject(new Error('HTTP 503')), { file, maxAgeMs });

const stored = offline('files/cache.json');
await stored.ready;
printExplained('a cache file that the release wrote', stored, service);

async function load(lookup: Lookup, schema: Schema = service, argv: string[] = []): Promise<unknown> {
  const warnings: object[] = [];
  return loadConfig(schema, { name: 'cache', argv, lookup, onIssue: (issue) => warnings.push(issueData(issue)) }).then(
    (config) => ({ config, warnings }),
    (error: unknown) => (error instanceof ConfigError ? error.message.split('\n') : Promise.reject(error)),
  );
}

copyFileSync('files/cache.json', 'copied-cache.json');
const copied = offline('copied-cache.json');
print('loadConfig starts from that file', await load(copied));

const good = {
  port: 80,
  db: { hostName: 'db.example' },
  pool: { min: 2, max: 4 },
  upstreams: [{ host: 'a.example' }],
  region: 'west',
};
const withRequired = { ...service, region: builder.string('region', { required: true }) };
const replies: Record<string, object> = {
  'a bad value': { ...good, port: 'eighty', timeout: 5 },
  'text in place of a holder': { ...good, db: 'none', port: 81 },
  'a bad member': { ...good, upstreams: [{ host: 'b.example', retries: 'many' }], port: 81 },
  'a broken rule': { ...good, pool: { min: 9, max: 4 }, port: 81 },
  'a missing required value': { port: 81 },
};
const forward = (inner: LookupObject): LookupObject => ({
  source: 'sdk',
  keys: (leaves) => inner.keys?.(leaves) ?? [],
  read: (...args) => inner.read(...args),
});
const readers: Record<string, (remote: RemoteLookup) => unknown> = {
  explain: (remote) => explain(remote, withRequired),
  'a hook': (remote) => explainWithHook({ ...remote, server: remote }, withRequired),
  'a wrapper': (remote) => explain(forward(remote), withRequired),
  loadConfig: (remote) => load(remote, withRequired),
  'loadConfig with a flag': (remote) => load(remote, withRequired, ['--region', 'east']),
};

let count = 0;
for (const [name, bad] of Object.entries(replies)) {
  for (const [readerName, read] of Object.entries(readers)) {
    // Only `loadConfig` was promised to keep a broken rule out of the cache.
    if (name === 'a broken rule' && !readerName.startsWith('loadConfig')) continue;
    const file = `cache-${count++}.json`;
    let reply: object = good;
    const remote = cachedRemoteLookup(() => reply, { file });
    await remote.ready;
    await read(remote);
    reply = bad;
    await remote.refresh();
    const { version, values } = JSON.parse(readFileSync(file, 'utf8'));
    print(`${name}, after ${readerName}: the file`, { version, values });
    if (readerName !== 'loadConfig') continue;
    printExplained(`${name}: while the source is up`, remote, withRequired);
    print(`${name}: the next start, with the source down`, await load(offline(file), withRequired));
  }
}
