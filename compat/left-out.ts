import { engines } from './engines/all.ts';

/** Runs after the last test, so that it is read with the result. */
export function teardown(): void {
  for (const { name, missing } of engines) {
    if (missing) console.log(`${name} was left out: it needs ${missing} on the PATH.`);
  }
}
