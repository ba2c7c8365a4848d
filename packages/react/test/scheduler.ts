import { createRequire } from 'node:module';

const scheduler = createRequire(createRequire(import.meta.filename).resolve('react-dom'))('scheduler');

const idleTask = () =>
  new Promise((resolve) => scheduler.unstable_scheduleCallback(scheduler.unstable_IdlePriority, () => resolve(null)));

/** Resolves once React has rendered everything that is scheduled. Hidden trees render at idle priority themselves. */
export async function reactIsIdle(): Promise<void> {
  for (let round = 0; round < 3; round++) await idleTask();
}

/** Uses up the current time slice, so a concurrent render yields after this component. */
export function exhaustTimeSlice(): void {
  while (!scheduler.unstable_shouldYield());
}
