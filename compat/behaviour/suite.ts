import { describe } from 'vitest';
import { engines } from '../engines/all.ts';
import { chromium } from '../engines/chromium.ts';
import { address } from './address.ts';
import { App, type Target } from './app.ts';
import { effects } from './effects.ts';
import { inspecting } from './inspecting.ts';
import { reading } from './reading.ts';
import { suspense } from './suspense.ts';
import { wrapping } from './wrapping.ts';
import { writing } from './writing.ts';

interface Options extends Target {
  /** Otherwise it runs in Chromium alone. */
  everyEngine?: boolean;
  /** Adds the tests that only this target has. */
  more?(app: App): void;
}

/** What the shared app must do wherever it runs. */
export function behaviour({ everyEngine, more, ...target }: Options): void {
  for (const engine of everyEngine ? engines : [chromium]) {
    describe.skipIf(engine.missing)(engine.name, () => {
      const app = new App(engine, target);
      for (const tests of [reading, writing, address, suspense, effects, wrapping, inspecting]) tests(app);
      more?.(app);
    });
  }
}
