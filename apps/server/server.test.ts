import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const server = join(import.meta.dirname, 'server.js');
const run = (args, env = {}) => spawnSync(process.execPath, [server, ...args], { env, encoding: 'utf8' });

test('serves what its flags, environment, standard input, file and link say', async () => {
  const child = spawn(process.execPath, [server, '-p', '0', '--config', '-'], { env: { GREETER_TOKEN: 'hush' } });
  onTestFinished(() => void child.kill());
  child.stdin.end('hidden_paths: ^/private');
  const base = String((await once(child.stdout, 'data'))[0]).trim();
  const get = (path, headers) => fetch(base + path, { headers });

  expect(await (await get('')).json()).toEqual({ text: 'Good day', tint: '#001122' });
  expect(await (await get('?tint=red&hidden_paths=.')).json()).toEqual({ text: 'Good day', tint: 'red' });
  expect([(await get('private/x')).status, (await get('config')).status]).toEqual([404, 401]);
  const printout = await (await get('config', { authorization: 'Bearer hush' })).text();
  expect(printout).toMatch(/^token +GREETER_TOKEN +env +\(secret\)$/m);
  expect(printout).toMatch(/^greeting\.tint .*default\.yaml:3\) +"#001122"$/m);
  expect(printout).not.toContain('hush');
});

test('lists every problem and exits 1', () => {
  const { status, stderr } = run(['--port', 'http'], { GREETER_HIDDEN_PATHS: '(', GREETER_TOKN: 'hush' });
  expect(status).toBe(1);
  expect(stderr).toContain('--port is "http"');
  expect(stderr).toContain('GREETER_HIDDEN_PATHS is "("');
  expect(stderr).toContain('Set --token on the command line, or GREETER_TOKEN in the environment, or token in a file.');
  expect(stderr).toContain('Did you mean GREETER_TOKEN?');
  expect(stderr).not.toMatch(/hush|\n +at /);
});

test.each(['--help', '-h'])('%s needs no valid config', (flag) => {
  const { status, stdout } = run([flag]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/-p, --port <number> +GREETER_PORT +Port to listen on\. From 0 to 65535\. .*Default: 3000/);
  expect(stdout).toMatch(/--config <string>/);
});
