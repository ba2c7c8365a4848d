// The files of docs/nest.md. Only the address of the remote source is changed.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { Project, root } from './project.ts';
import { typescript } from './versions.ts';

const recipe = [...readFileSync(join(root, 'docs/nest.md'), 'utf8').matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms)];

const files = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2023',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      outDir: 'dist',
    },
  }),
  'types.ts': `
    import type { Settings } from './settings.js';
    export const password = (settings: Settings): string => settings.current.db.password;
    // @ts-expect-error The page size is a number.
    export const pageSize = (settings: Settings): string => settings.current.pageSize;`,
  // Keeps the service's log, and makes the schedule's minute pass at once, or never.
  'observe.cjs': `
    const { appendFileSync } = require('node:fs');
    process.stderr.write = (text) => (appendFileSync('errors.log', text), true);
    const minute = process.argv.includes('--hurry') ? 50 : 2 ** 31 - 1;
    const { setInterval } = globalThis;
    globalThis.setInterval = (run, ms) => setInterval(run, ms === 60_000 ? minute : ms);`,
};

const nest = (version: string, schedule: string) => ({
  '@nestjs/common': version,
  '@nestjs/core': version,
  '@nestjs/platform-express': version,
  '@nestjs/schedule': schedule,
  'reflect-metadata': '0.2.2',
  rxjs: '7.8.2',
});

describe.each([
  ['11', 'commonjs', nest('11.2.14', '6.1.3')],
  ['12', 'module', nest('12.6.3', '12.0.2')],
])('Nest %s as %s', (_, type, versions) => {
  let project: Project;
  let reply: [status: number, body: object];
  let requests = 0;
  const source = createServer((_, response) => {
    requests++;
    response.writeHead(reply[0]).end(JSON.stringify(reply[1]));
  });

  beforeAll(async () => {
    await once(source.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${(source.address() as AddressInfo).port}`;
    project = await Project.create();
    for (const [path, text] of Object.entries(files)) await project.write(path, text);
    for (const [, path, code] of recipe) await project.write(path, code.replace('https://example.com', origin));
    await project.install(['core', 'node'], { ...versions, ...typescript }, { type });
    await project.run('tsc');
  });
  beforeEach(async () => {
    reply = [200, { page_size: 30 }];
    await project.write('errors.log', '');
    await project.write('.env', 'SHOP_DB_PASSWORD=hush');
  });
  afterAll(async () => {
    await project.remove();
    source.close();
  });

  const errors = () => readFileSync(join(project.folder, 'errors.log'), 'utf8');
  const until = <T>(read: () => T) => expect.poll(read, { timeout: 150_000 });

  /** Starts the service, and gives a way to ask it for its page size. */
  async function start(...args: string[]) {
    const url = await project.start('node', ['--require', './observe.cjs', 'dist/main.js', '--port', '0', ...args]);
    return async () => (await fetch(`${url}/page-size`)).json();
  }

  test('a start fails with the ConfigError, which lists every problem and no secret', async () => {
    const failure = (...args: string[]) =>
      project.run('node', ['dist/main.js', ...args]).catch(({ message }) => message);
    const printed = await failure('--port', 'http', '--page-size', '0');
    expect(printed).toMatch(/ended with 1:.*ConfigError.*--port is "http".*--page-size is "0"/s);
    expect(printed).not.toContain('hush');
    await project.write('.env', '');
    expect(await failure('--port', '0')).toContain('db_password is required');
  });

  test('the injected config follows .env and a new file, and outlasts a bad edit', async () => {
    const pageSize = await start();
    expect(await pageSize()).toBe(30);
    await project.write('config/default.yaml', 'page_size: 35');
    await until(pageSize).toBe(35);
    await project.write('.env', 'SHOP_DB_PASSWORD=hush\nSHOP_PAGE_SIZE=40');
    await until(pageSize).toBe(40);
    await project.write('.env', 'SHOP_DB_PASSWORD=hush\nSHOP_PAGE_SIZE=lots');
    await until(errors).toContain('.env:2: SHOP_PAGE_SIZE is "lots"');
    expect(await pageSize()).toBe(40);
    await project.write('config/default.yaml', '{}');
  });

  test('the schedule reloads the remote settings, which outlast a bad reply, an outage and a restart', async () => {
    const pageSize = await start('--hurry');
    expect(await pageSize()).toBe(30);
    reply = [200, { page_size: 50 }];
    await until(pageSize).toBe(50);
    reply = [200, { page_size: 'fifty' }];
    await until(errors).toContain('page_size is "fifty"');
    expect(await pageSize()).toBe(50);

    reply = [503, { error: 'busy' }];
    const before = requests;
    await until(() => requests).toBeGreaterThan(before + 1);
    const restarted = await start();
    expect([await pageSize(), await restarted()]).toEqual([50, 50]);
  });
});
