import { createServer } from 'node:http';
import { ConfigError, explain, propsLookup, queryLookup, unmarshal } from '@unmarshal/core';
import { configLookups, formatConfig, loadConfig } from '@unmarshal/node';
import { greeting, schema } from './schema.js';

const options = { name: 'greeter', dir: import.meta.dirname };
const config = await loadConfig(schema, options).catch((error) => {
  if (!(error instanceof ConfigError)) throw error;
  console.error(error.message);
  process.exit(1);
});
const printout = formatConfig(schema, explain(configLookups(options), schema));

const server = createServer(({ url = '/', headers }, response) => {
  const [path] = url.split('?');
  if (config.hidden?.test(path)) return response.writeHead(404).end();
  if (path === '/config') {
    if (headers.authorization !== `Bearer ${config.token}`) return response.writeHead(401).end();
    return response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' }).end(printout);
  }
  // The link wins, and the service's own settings fill in the rest.
  const answer = unmarshal([queryLookup(url), propsLookup(config.greeting)], greeting);
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
});
server.listen(config.port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
