import {
  builder,
  type CheckedConfig,
  ConfigError,
  explain,
  type Issue,
  type LookupObject,
  objectLookup,
  unmarshalOrThrow,
} from '@unmarshal/core';
import {
  type ArgvLookup,
  argvLookup,
  configLookups,
  dotenvLookup,
  envLookup,
  fileLookup,
  formatConfig,
  loadConfig,
  type StackOptions,
} from '@unmarshal/node';
import { explainWithHook } from './hooks.js';
import { issueData, print, printExplained } from './print.js';
import { pricing, service } from './schema.js';

function withVariables(variables: Record<string, string>, run: () => void): void {
  Object.assign(process.env, variables);
  run();
  for (const name of Object.keys(variables)) delete process.env[name];
}

for (const name of ['indexed.yaml', 'records.yaml', 'records.json5', 'indexed.env', 'misspelt.yaml']) {
  printExplained(name, fileLookup(`files/${name}`, { prefix: 'SHOP_' }), service);
}

const below = objectLookup({ upstreams: [{ host: 'below.example' }] });

const environments: Record<string, string>[] = [
  { SHOP_UPSTREAMS: '[{"host":"a.example","retries":2}]', SHOP_UPSTREAMS__1__HOST: 'b.example' },
  { SHOP_UPSTREAMS__0__RETRY__COUNT: '3', SHOP_UPSTREAMS__0__API_KEY: 'hush', SHOP_UPSTREAMS__0__ENABLED: 'off' },
  { SHOP_UPSTREAMS__0__ROUTES__0__PATH: '/a', SHOP_UPSTREAMS__1: '{}' },
  { SHOP_UPSTREAMS: '[]' },
  { SHOP_UPSTREAMS__0__HOTS: 'typo', SHOP_UPSTREAMS__0__RETRIES: 'many' },
  { SHOP_UPSTREAMS__2__HOST: 'gap' },
  { SHOP_POOL_MIN: '20', SHOP_TIMEOUT: '2m', SHOP_DB__HOST_NAME: 'by.path', SHOP_DB_HOST: 'by.key' },
];
for (const variables of environments) {
  withVariables(variables, () =>
    printExplained(JSON.stringify(variables), [envLookup({ prefix: 'SHOP' }), below], service),
  );
}
withVariables(
  {
    APP_PRICING_THEME: 'dark',
    APP_PRICING__HEAD__SIZE: '30',
    APP_PRICING_SIZE: '9',
    APP_PRICING_PLANS__1__IS_FEATURED: '1',
  },
  () => printExplained('variables in a namespace', envLookup({ prefix: 'APP' }), pricing),
);

for (const line of [
  '--upstreams [{"host":"a.example"}] --upstreams.1.host b.example',
  '--upstreams[0][retries]=2 --upstreams.0.api-key hush',
  '--upstreams.0.retry.count 3 --no-upstreams.0.enabled serve',
  '--upstreams.1.enabled serve --upstreams.1.routes.0.path /b',
  '--no-upstreams',
  '--upstreams.0=',
  '--upstreams.0.hots typo --upstreams.2.host gap',
  '-p80 --timeout 500ms --upstreams.0.host',
]) {
  const argv: ArgvLookup = argvLookup(line.split(' '));
  printExplained(line, [argv, below], service);
  print(`${line}: positionals`, argv.positionals(service));
}
printExplained(
  'flags in a namespace',
  argvLookup('--pricing-theme dark --pricing.foot.size 9 --pricing-plans.1.price 39'.split(' ')),
  pricing,
);

withVariables({ DB_PASSWORD: 'hush', SHOP_PORT: '81' }, () => {
  const expanded = (): LookupObject => fileLookup('files/expand.yaml', { expand: true });
  printExplained('a file with variables', expanded(), service);
  print('a file with variables, in a hook', explainWithHook(expanded(), service));
  print('a file with variables, formatted', formatConfig(service, explain(expanded(), service)).split('\n'));
  printExplained('a file without expand', fileLookup('files/expand.yaml'), service);

  const closed = {
    ...service,
    db: {
      ...service.db,
      children: { ...service.db.children, password: { ...service.db.children.password, sources: ['env'] } },
    },
  };
  printExplained('a file that names a secret that it may not set', expanded(), closed);
});
printExplained(
  'dotenvLookup with variables',
  dotenvLookup({ dir: 'files/shop', prefix: 'SHOP_', expand: true }),
  service,
);

const options: StackOptions = {
  name: 'shop',
  dir: 'files/shop',
  mode: 'production',
  expand: true,
  argv: ['--upstreams.2.host', 'c.example', '--config', 'upstreams: { 0: { enabled: false } }', '--prot', '1'],
};
process.env.SHOP_UPSTREAMS__1__API_KEY = 'hush';
const lookups: LookupObject[] = configLookups(options);
printExplained('configLookups', lookups, service);
print('formatConfig', formatConfig(service, explain(lookups, service)).split('\n'));
print('formatConfig as JSON', JSON.parse(formatConfig(service, explain(lookups, service), { json: true })).values);
print(
  'one part of the schema',
  unmarshalOrThrow(lookups, { db: builder.holder({ hostName: builder.string('db_host') }) }),
);

const warnings: object[] = [];
const config: CheckedConfig<typeof service> = await loadConfig(service, {
  ...options,
  onIssue: (issue: Issue) => warnings.push(issueData(issue)),
});
print('loadConfig', [config, warnings]);

await loadConfig(service, { ...options, argv: ['--pool-min', '30', '--upstreams.0.retries', 'many'] }).catch(
  (error: unknown) => {
    print('loadConfig fails', error instanceof ConfigError && error.message.split('\n'));
  },
);
