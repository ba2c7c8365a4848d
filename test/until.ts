import { vi } from 'vitest';
import { PATIENCE_MS } from './patience.ts';

/** Waits until `check` no longer throws. On its own, `vi.waitFor` gives up after a second. */
export const until = (check: () => unknown) => vi.waitFor(check, { timeout: PATIENCE_MS, interval: 5 });
