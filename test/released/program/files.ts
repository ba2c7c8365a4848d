import { explain } from '@unmarshal/core';
import { cachedRemoteLookup, fileLookup } from '@unmarshal/node';
import { explained, print } from './print.js';
import { service } from './schema.js';

process.env.DB_NAME = 'orders';
for (const file of ['settings.yaml', 'settings.json', 'settings.json5', 'settings.env', 'windows.env', 'settingsrc']) {
  print(file, explained(explain(fileLookup(`files/${file}`, { expand: true }), service)));
}

const cached = cachedRemoteLookup(() => Promise.reject(new Error('HTTP 503')), {
  file: 'files/cache.json',
  maxAgeMs: Infinity,
});
await cached.ready;
print('cache.json', explained(explain(cached, service)));
