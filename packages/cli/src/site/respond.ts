// Answers one request to the served site. Only the built files and Vite's client are served, never the project's source.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import type { Connect } from 'vite';
import type { BuiltSite } from './build.js';
import { GENERATOR } from './html.js';

const VITE_CLIENT = /^(@vite\/client|.*\/vite\/dist\/client\/env\.mjs)$/;

/** Without this, a script that throws in the browser while it loads would leave a blank page. */
const SHOW_LOAD_ERROR = `addEventListener('error', ({ message }) => {
  const root = document.getElementById('root');
  if (root?.childNodes.length === 0) root.append(Object.assign(document.createElement('pre'), { role: 'alert', textContent: message }));
});`;

const SCRIPTS = `<script>${SHOW_LOAD_ERROR}</script><script type="module" src="/@vite/client"></script>`;

function getPath(url: string): string {
  const path = url.replace(/^\/|\?.*/gs, '').replace(/(?<=^|\/)$/, 'index.html');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function respond(
  request: IncomingMessage,
  response: ServerResponse,
  files: BuiltSite['files'],
  vite: Connect.Server,
): void {
  const path = getPath(request.url ?? '/');
  const file = files.get(path);
  // Another site's name may lead here too, and its pages could then read the bundles.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
    response.writeHead(403).end('This site is served to localhost alone');
  } else if (VITE_CLIENT.test(path)) {
    vite(request, response);
  } else if (file !== undefined) {
    const isText = typeof file === 'string';
    const type = (lookup(path) ?? 'application/octet-stream') + (isText ? '; charset=utf-8' : '');
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
    response.end(isText && path.endsWith('.html') ? file.replace(GENERATOR, GENERATOR + SCRIPTS) : file);
  } else if (files.has(`${path}/index.html`)) {
    response.writeHead(302, { location: request.url?.replace(/\?|$/, '/$&') }).end();
  } else {
    response.writeHead(404).end('Not found');
  }
}
