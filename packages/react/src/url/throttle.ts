/** Safari throws after 100 history writes in 30 s (10 s since Safari 17). */
export const INTERVAL_MS = 320;

/** Runs a task at most once per interval. Each call replaces the run that was scheduled before. */
export interface Throttle {
  /** Runs the task as soon as the current interval has ended, but never synchronously. */
  schedule(): void;
  /** Starts a new interval, and runs the task when it ends. */
  restartInterval(): void;
}

export function createThrottle(task: () => void): Throttle {
  let intervalStart: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest: (() => void) | undefined;

  // Always set a new timer, because the previous one may have been lost with a test's fake clock.
  function runIn(ms: number): void {
    function run(): void {
      if (latest !== run) return;
      intervalStart = undefined;
      task();
    }
    latest = run;
    clearTimeout(timer);
    if (ms > 0) timer = setTimeout(run, ms);
    else queueMicrotask(run);
  }

  return {
    schedule() {
      const elapsed = intervalStart === undefined ? INTERVAL_MS : Date.now() - intervalStart;
      // If the clock was set back, the elapsed time is unknown, so do not wait.
      runIn(elapsed < 0 ? 0 : INTERVAL_MS - elapsed);
    },
    restartInterval() {
      intervalStart = Date.now();
      runIn(INTERVAL_MS);
    },
  };
}
