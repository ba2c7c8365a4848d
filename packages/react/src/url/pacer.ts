/** Safari throws past 100 history writes in 30 s (10 s since Safari 17). */
export const INTERVAL_MS = 320;

/** Runs a task no sooner than an interval after the last rest began. Only the latest request counts. */
export interface Pacer {
  /** Runs it as soon as that allows, but not within this tick. */
  soon(): void;
  /** Begins an interval, and runs it at the end. */
  rest(): void;
}

export function createPacer(task: () => void): Pacer {
  let restingSince: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest: (() => void) | undefined;

  // Each request sets its own timer: an earlier one may have been lost with a test's fake clock.
  function runIn(ms: number): void {
    function run(): void {
      if (latest !== run) return;
      restingSince = undefined;
      task();
    }
    latest = run;
    clearTimeout(timer);
    if (ms > 0) timer = setTimeout(run, ms);
    else queueMicrotask(run);
  }

  return {
    soon() {
      const rested = restingSince === undefined ? INTERVAL_MS : Date.now() - restingSince;
      // A clock that was set back says nothing about the wait.
      runIn(rested < 0 ? 0 : INTERVAL_MS - rested);
    },
    rest() {
      restingSince = Date.now();
      runIn(INTERVAL_MS);
    },
  };
}
