import { describe } from 'vitest';
import { behaviour } from './behaviour/suite.ts';
import { viteSites } from './vite-sites.ts';

describe.each([18, 19] as const)('React %i', (react) => {
  const { site } = viteSites(react);
  const common = { hasActivity: react === 19, router: 'tanstack', rendersPerUpdate: 2 } as const;

  describe('urlLookup', () => behaviour({ ...common, base: site('tanstack').base, adapter: false }));

  describe('adapter', () => {
    const { base } = site('tanstack', { adapter: true });
    behaviour({ ...common, base, adapter: true, everyEngine: react === 19 });
  });
});
