import { readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { explain, objectLookup, remoteLookup } from '@unmarshal/core';
import { fileLookup } from '@unmarshal/node';
import { issueData, print } from './print.js';
import { pricing, table } from './schema.js';

for (const name of readdirSync('saved').sort()) {
  const schema = name === 'namespaced.json' ? pricing : table;
  const values: object = JSON.parse(readFileSync(`saved/${name}`, 'utf8'));
  const remote = remoteLookup(async () => values);
  await remote.ready;

  const { config, issues } = explain(remote, schema);
  print(name, { config, issues: issues.map(issueData) });

  for (const lookup of [objectLookup(values), fileLookup(`saved/${name}`)]) {
    const other = explain(lookup, schema).config;
    print(`${name} from the source ${lookup.source}`, isDeepStrictEqual(other, config) ? 'the same config' : other);
  }
}
