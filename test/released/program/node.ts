import {
  type CheckedConfig,
  ConfigError,
  explain,
  type Issue,
  type LookupObject,
  objectLookup,
  type RemoteLookup,
} from '@unmarshal/core';
import {
  type ArgvLookup,
  argvLookup,
  type CacheOptions,
  cachedRemoteLookup,
  configLookups,
  type DotenvOptions,
  dotenvLookup,
  type EnvOptions,
  envLookup,
  type FileOptions,
  fileLookup,
  formatConfig,
  type LoadOptions,
  loadConfig,
  type StackOptions,
} from '@unmarshal/node';
import { explained, print, told } from './print.js';
import { service } from './schema.js';

Object.assign(process.env, {
  SHOP_PORT: '8080',
  SHOP_DB__HOST_NAME: 'db.example',
  SHOP_LANG: '',
  SHOP_PROT: '1',
  PGUSER: 'ada',
});
const envOptions: EnvOptions = { prefix: 'SHOP' };
print('envLookup', explained(explain(envLookup(envOptions), service)));

const argv: ArgvLookup = argvLookup(
  'serve -vp 80 --db.host-name h --db_user=u --tags a --tags b,c --ports -8 --motto=-x --db-password hush -- --rest'.split(
    ' ',
  ),
);
print('argvLookup', [explained(explain(argv, service)), argv.positionals(service), argv.rest]);

const fileOptions: FileOptions = {
  section: 'shop',
  optional: true,
  findUp: true,
  stopAt: '.',
  expand: false,
  watch: false,
};
print(
  'fileLookup',
  explained(
    explain([fileLookup('files/shop/package.json', fileOptions), fileLookup('none.yaml', fileOptions)], service),
  ),
);

const dotenvOptions: DotenvOptions = { dir: 'files/shop', mode: 'production', prefix: 'SHOP_', expand: true };
print('dotenvLookup', explained(explain(dotenvLookup(dotenvOptions), service)));

const stack: StackOptions = {
  name: 'shop',
  dir: 'files/shop',
  mode: 'production',
  expand: true,
  argv: ['--no-verbose', '--config', '{"rev":"inline"}'],
  overrides: objectLookup({ tint: 'teal' }),
};
const lookups: LookupObject[] = configLookups(stack);
print('formatConfig', formatConfig(service, explain(lookups, service)).split('\n'));
print('formatConfig as JSON', JSON.parse(formatConfig(service, explain(lookups, service), { json: true })));

const cacheOptions: CacheOptions = { file: 'new-cache.json', maxAgeMs: 60_000_000, timeoutMs: 60_000 };
await cachedRemoteLookup(() => ({ home: '/cached' }), cacheOptions).ready;
const remote: RemoteLookup = cachedRemoteLookup(() => Promise.reject(new Error('HTTP 503')), cacheOptions);
const warnings: string[] = [];
const loadOptions: LoadOptions = { ...stack, lookup: remote, onIssue: (issue: Issue) => warnings.push(told(issue)) };
const config: CheckedConfig<typeof service> = await loadConfig(service, loadOptions);
print('loadConfig', [config, config.db.password satisfies string, warnings]);

await loadConfig(service, { name: 'other', argv: ['-p', 'eighty'] }).catch((error: unknown) => {
  print('loadConfig fails', error instanceof ConfigError && error.message.split('\n'));
});
