// A fresh query string to a config.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { median } from './workload.js';

const LIBRARIES = ['Unmarshal', 'nuqs', 'unmarshaller', 'zod', 'valibot', 'arktype'];
const WARM_UP = 30;
const ROUNDS = 61;

function startWorker(entries) {
  const worker = fork(new URL('parse-worker.js', import.meta.url), [JSON.stringify(entries)], {
    execArgv: ['--expose-gc'],
  });
  return worker.on('exit', (code) => code && process.exit(code));
}

/**
 * Median microseconds a query. Each round has queries that nobody has seen, and the entries take turns. Each has a
 * process of its own, so that it pays for its own garbage and no other's, unless they are to run `together`.
 */
async function race(entries, batch, { together = false } = {}) {
  const workers = together ? [startWorker(entries)] : entries.map((entry) => startWorker([entry]));
  const times = entries.map(() => []);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const at of entries.keys()) {
      const worker = workers[together ? 0 : at];
      worker.send({ at: together ? at : 0, seed: round * batch, batch });
      times[at].push((await once(worker, 'message'))[0]);
    }
  }
  for (const worker of workers) worker.disconnect();
  return times.map((all) => median(all.slice(WARM_UP)));
}

const everyLibrary = (entry) => LIBRARIES.map((library) => ({ library, ...entry }));

/** Our microseconds for each kind of work, and each peer's time as a multiple of ours. */
export async function parseBesidePeers() {
  const works = [
    ['10 set, one process', await race(everyLibrary({ set: 10 }), 500, { together: true })],
    ['70 set, one process', await race(everyLibrary({ set: 70 }), 500, { together: true })],
    ['10 set, a process each', await race(everyLibrary({ set: 10 }), 500)],
    ['70 set, a process each', await race(everyLibrary({ set: 70 }), 500)],
    ['a new schema and its first call, 10 set', await race(everyLibrary({ work: 'firstCall', set: 10 }), 10)],
  ];
  return works.map(([work, [ours, ...peers]]) => ({
    work,
    'Unmarshal, µs': ours,
    ...Object.fromEntries(peers.map((time, at) => [LIBRARIES[at + 1], time / ours])),
  }));
}

/** What nuqs has no word for, beside the nearest thing that it does. */
export async function parseMore() {
  const works = [
    ['`explain`, 10 set', { work: 'explained', set: 10 }, { set: 10 }],
    ['`explain`, 70 set', { work: 'explained', set: 70 }, { set: 70 }],
    ['presets and rules, 10 set', { work: 'presetsAndRules', set: 10 }, { set: 10 }],
    ...[10, 100].flatMap((count) => [
      [`${count} records as JSON`, { work: 'series', count }, { work: 'series', count }],
      [`${count} records by indexed keys`, { work: 'series', count, indexed: true }, { work: 'series', count }],
    ]),
  ];
  const rows = [];
  for (const [work, entry, nearest] of works) {
    const [ours, peer] = await race([entry, { ...nearest, library: 'nuqs' }], 200);
    rows.push({ work, 'Unmarshal, µs': ours, 'nuqs, µs': peer, 'ours ÷ nuqs': ours / peer });
  }
  return rows;
}

export async function parseAtScale() {
  const entries = [
    { fields: 70, set: 70 },
    { fields: 700, set: 700 },
    { fields: 70, set: 10 },
    { fields: 700, set: 10 },
    { fields: 70, set: 70, foreign: 630 },
  ];
  const [all, allOfMore, few, fewOfMore, longer] = await race(entries, 300);
  return [
    ['70 → 700 flat fields, all set, µs', all, allOfMore],
    ['70 → 700 flat fields, 10 set, µs', few, fewOfMore],
    ['70 → 700 parameters, 70 of them ours, µs', all, longer],
  ];
}
