// These limits only end a test that hangs. No test passes because of how soon something happens.

/** For one wait on a condition. It is the shorter, so that a failure shows what was waited for. */
export const PATIENCE_MS = 60_000;

/** For each project of Vitest. */
export const limits = {
  testTimeout: 240_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: PATIENCE_MS } },
};
