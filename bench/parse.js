// A fresh query string to a config.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median } from './workload.js';

const LIBRARIES = ['Unmarshal', 'nuqs', 'unmarshaller', 'zod', 'valibot', 'arktype'];
const WARM_UP = 30;
const ROUNDS = 61;

/** Median microseconds a query. Each round has queries that nobody has seen, and the entries take turns. */
async function race(entries, batch) {
  const workers = entries.map((entry) =>
    fork(new URL('parse-worker.js', import.meta.url), [JSON.stringify(entry)], { execArgv: ['--expose-gc'] }),
  );
  for (const worker of workers) worker.on('exit', (code) => code && process.exit(code));
  const times = entries.map(() => []);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [at, worker] of workers.entries()) {
      worker.send({ seed: round * batch, batch });
      times[at].push((await once(worker, 'message'))[0]);
    }
  }
  for (const worker of workers) worker.disconnect();
  return times.map((all) => median(all.slice(WARM_UP)));
}

export async function parseBesidePeers() {
  const withSet = (set) =>
    race(
      LIBRARIES.map((library) => ({ library, fields: 70, set })),
      500,
    );
  const [few, all] = [await withSet(10), await withSet(70)];
  return LIBRARIES.map((library, at) => ({
    library,
    '10 set, µs': few[at],
    '10 set ÷ ours': few[at] / few[0],
    '70 set, µs': all[at],
    '70 set ÷ ours': all[at] / all[0],
  }));
}

export async function parseAtScale() {
  const entries = [
    { fields: 70, set: 70 },
    { fields: 700, set: 700 },
    { fields: 70, set: 10 },
    { fields: 700, set: 10 },
    { fields: 70, set: 70, foreign: 630 },
  ];
  const [all, allOfMore, few, fewOfMore, longer] = await race(
    entries.map((entry) => ({ library: 'Unmarshal', ...entry })),
    300,
  );
  return [
    ['70 → 700 fields, all set, µs', all, allOfMore],
    ['70 → 700 fields, 10 set, µs', few, fewOfMore],
    ['70 → 700 parameters, 70 of them ours, µs', all, longer],
  ];
}
