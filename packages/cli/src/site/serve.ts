// Serves the site on the loopback address, builds it again at each change, and has open pages reload.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { type BuildResult, context } from 'esbuild';
import { errorLine } from '../error-line.js';
import { type Files, failureOf, filesOf, optionsOf } from './build.js';
import type { Subject } from './subject.js';

const HOST = '127.0.0.1';
/** Snippets keep working from one run to the next while this port is free. */
const PORT = 4880;
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const RELOAD = `new EventSource('changes').onmessage = () => location.reload();\n`;

/** Builds now and at each change. It resolves after the first build, and a later one that fails is only reported. */
async function watchSite(
  subject: Subject,
  tsconfig: string | undefined,
  check: () => Promise<void>,
  onBuilt: (files: Files) => void,
): Promise<void> {
  const options = optionsOf(subject, tsconfig);
  let isFirst = true;
  async function take(result: BuildResult): Promise<void> {
    if (result.errors.length > 0) throw failureOf(result, subject);
    if (!isFirst) await check();
    onBuilt(filesOf(result, subject));
    if (!isFirst) process.stderr.write('Built again\n');
    isFirst = false;
  }
  return new Promise((resolve, reject) => {
    function report(error: unknown): void {
      if (isFirst) reject(error);
      else process.stderr.write(errorLine(error));
    }
    options.plugins.push({
      name: 'serve',
      setup: ({ onEnd }) => onEnd((result) => take(result).then(resolve, report)),
    });
    context(options).then(({ watch }) => watch(), reject);
  });
}

/** Gives the site's address once it is served. `check` throws if what has changed must not be. */
export async function serveSite(
  subject: Subject,
  tsconfig: string | undefined,
  check: () => Promise<void>,
): Promise<string> {
  const pages = new Set<ServerResponse>();
  let files: Files = new Map();
  await watchSite(subject, tsconfig, check, (built) => {
    files = new Map([...built, ['site.js', RELOAD + built.get('site.js')]]);
    for (const page of pages) page.write('data: built\n\n');
  });

  function answer({ url = '/', headers }: IncomingMessage, response: ServerResponse): void {
    const name = url.replace(/^\/|\?.*/gs, '') || 'index.html';
    const file = files.get(name);
    // Another site's name may lead here too, and its pages could then read the source.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) {
      response.writeHead(403).end('This site is served to localhost alone');
    } else if (name === 'changes') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
      pages.add(response);
      response.on('close', () => pages.delete(response));
    } else if (file === undefined) {
      response.writeHead(404).end('Not found');
    } else {
      response.writeHead(200, {
        'content-type': `${TYPES[extname(name)]}; charset=utf-8`,
        'cache-control': 'no-store',
      });
      response.end(file);
    }
  }

  const server = createServer(answer);
  const listen = (port: number) => once(server.listen(port, HOST), 'listening');
  await listen(PORT).catch(() => listen(0));
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
