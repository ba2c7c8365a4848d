import type { Page } from 'playwright-core';
import type { Plugin } from 'vite';

type Fault = 'fail' | 'hang';

/** Stands in front of the store. It logs the requests, and makes those of one method fail or hang. */
export function createStoreFaults() {
  const faults = new Map<string | undefined, Fault>();
  const held: (() => void)[] = [];
  const requests: string[] = [];

  const plugin: Plugin = {
    name: 'store-faults',
    configurePreviewServer({ middlewares }) {
      middlewares.use(({ method, url = '' }, response, next) => {
        const [, name] = url.split('/api/settings/');
        if (name === undefined) return next();
        requests.push(`${method} ${name}`);
        const fault = faults.get(method);
        if (fault === 'fail') response.writeHead(503, { 'access-control-allow-origin': '*' }).end();
        else if (fault === 'hang') held.push(next);
        else next();
      });
    },
  };
  return {
    plugin,
    requests,
    set: (method: 'GET' | 'PATCH', fault: Fault) => void faults.set(method, fault),
    /** Forgets the requests that hang, as a crash would, and lets new ones through. */
    drop() {
      faults.clear();
      held.length = 0;
    },
    /** Lets every request through again, including those that hang, and empties the log. */
    reset() {
      faults.clear();
      requests.length = 0;
      for (const next of held.splice(0)) next();
    },
  };
}

/** Does what returning to the tab would. A headless browser's pages are always visible. */
export async function showTab(page: Page): Promise<void> {
  for (const frame of page.frames()) await frame.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}
