import { expect } from 'vitest';
import type { Engine } from '../engines/engine.ts';
import { Tab } from '../tab.ts';

export interface Target {
  /** What comes before `cards?query` in the page's URL. It is known once the server has started. */
  base(): string;
  /** Whether its React has `<Activity>`, which came in 19.2. */
  hasActivity: boolean;
  router: 'none' | 'react-router' | 'tanstack' | 'next';
  /** Whether the lookup is the router's adapter, and not `urlLookup()`. */
  adapter: boolean;
  /** How often React calls a component for one update: twice in a development build's StrictMode. */
  rendersPerUpdate: number;
}

/** Routers encode a query in their own ways, so addresses are compared by what they mean. */
function parts(url: string) {
  const [, path, query, fragment] = /^([^?]*)\??([^#]*)(.*)$/.exec(url) ?? [];
  return { path, query: [...new URLSearchParams(query)].sort(), fragment };
}

/** A tab that knows the app of `fixtures/app`. Addresses are relative to the target's base. */
export class App extends Tab {
  readonly target: Target;

  constructor(engine: Engine, target: Target) {
    super(engine);
    this.target = target;
  }

  open(to: string): Promise<void> {
    return this.go(this.target.base() + to);
  }

  /** Adds a history entry from code, in the way that the target's router hears. */
  async push(to: string): Promise<void> {
    const url = JSON.stringify(this.target.base() + to);
    const byRouter = this.target.router === 'react-router';
    await this.evaluate(byRouter ? `void navigate('/${to}')` : `history.pushState(null, '', ${url})`);
  }

  async isAt(to: string, options?: { timeout: number }): Promise<void> {
    const address = async () =>
      parts(await this.evaluate('location.origin + location.pathname + location.search + location.hash'));
    await expect.poll(address, options).toEqual(parts(this.target.base() + to));
  }

  /** Waits until the router, too, has the query of this address. */
  async routerIsAt(to: string): Promise<void> {
    await this.isAt(to);
    const text = `document.querySelector('[data-testid=router]').textContent`;
    await expect.poll(async () => parts(`?${await this.evaluate(text)}`).query).toEqual(parts(to).query);
  }

  /** The different values that the app has recorded under this name, in order. */
  recorded(name: string): Promise<string[]> {
    return this.evaluate(`[...new Set(log['${name}'])]`);
  }

  /** Empties the app's record. */
  async forget(): Promise<void> {
    await this.evaluate('Object.keys(log).forEach((name) => delete log[name])');
  }

  /** How often each component that counts its renders has rendered, since the record was emptied. */
  renders(): Promise<Record<string, number>> {
    return this.evaluate('Object.fromEntries(Object.entries(log).map(([name, all]) => [name, all.length]))');
  }

  /** Stops the page's clock, so that every write after the first waits. */
  async holdTimers(): Promise<void> {
    await this.evaluate('probe.holdTimers()');
  }

  /** Lets a waiting write come due, and starts the clock again. */
  async releaseTimers(): Promise<void> {
    await this.evaluate('probe.releaseTimers(350)');
  }
}
