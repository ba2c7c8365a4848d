// Importing this stops the clock for each test of a file, so a write reaches the address only when the test lets it.
import { act } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';

/** Lets one rest of the write queue pass, after which the address has every write. */
export const rest = () => act(() => vi.advanceTimersByTimeAsync(320));

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(async () => {
  await act(() => vi.runAllTimersAsync());
  vi.useRealTimers();
});
