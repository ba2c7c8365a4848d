import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { type Engine, findProgram, viewport } from './engine.ts';
import { webDriverSession } from './webdriver.ts';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function answers(url: string): Promise<void> {
  const signal = AbortSignal.timeout(60_000);
  while (!(await fetch(url).catch(() => undefined))) await setTimeout(50, undefined, { signal });
}

async function stop(children: ChildProcess[]): Promise<void> {
  for (const child of children) {
    if (child.kill()) await once(child, 'exit');
  }
}

/** WebKitGTK's MiniBrowser, which has no updates or telemetry. It has no headless mode either, so it gets a display. */
export const webkit: Engine = {
  name: 'WebKit',
  missing: ['WebKitWebDriver', 'Xvfb'].filter((name) => !findProgram(name)).join(' and ') || undefined,
  async launch() {
    const screen = `${viewport.width}x${viewport.height}x24`;
    const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const children: ChildProcess[] = [display];
    try {
      const [number] = await once(display.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
      const port = await freePort();
      const env = {
        ...process.env,
        DISPLAY: `:${Number(number)}`,
        GDK_BACKEND: 'x11',
        // With no graphics card, compositing would take most of the run's time.
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      };
      children.unshift(spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore', env }));
      const server = `http://127.0.0.1:${port}`;
      await answers(`${server}/status`);
      const browser = await webDriverSession(server);
      return { ...browser, close: () => browser.close().finally(() => stop(children)) };
    } catch (error) {
      await stop(children);
      throw error;
    }
  },
};
