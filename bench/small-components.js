// Many small components with inline props, beside Mantine's `useProps`: on a server, and in Chromium.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { inBrowser } from './browser.js';
import { NAMES } from './buttons.js';
import { mean, median } from './workload.js';

const WARM_UP = 3;
const ROUNDS = 9;
/** Two starts of the same code differ by up to a quarter, by the luck of the compiler and the collector. */
const STARTS = 5;
/** A round is the mean of this many runs, so that each has its share of collecting garbage. */
const RUNS = 4;

const byStep = (runs, combine) => runs[0].map((_, step) => combine(runs.map((times) => times[step])));

/** Each runner's median time for each of its steps. They take turns, so that a busy moment falls on all alike. */
async function race(runners) {
  const times = runners.map(() => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [at, run] of runners.entries()) {
      const runs = [];
      for (let turn = 0; turn < RUNS; turn++) runs.push(await run(turn));
      if (round >= 0) times[at].push(byStep(runs, mean));
    }
  }
  return times.map((rounds) => byStep(rounds, median));
}

async function onServer() {
  const folder = mkdtempSync(join(tmpdir(), 'unmarshal-bench-'));
  const outfile = join(folder, 'server.cjs');
  const entryPoints = [join(import.meta.dirname, 'buttons-server.js')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const workers = NAMES.map((name) => fork(outfile, [name]).on('exit', (code) => code && process.exit(code)));
  const times = await race(
    workers.map((worker) => async (turn) => worker.send(turn) && (await once(worker, 'message')).slice(0, 1)),
  );
  for (const worker of workers) worker.disconnect();
  rmSync(folder, { recursive: true });
  return times;
}

const inChromium = () =>
  inBrowser('./buttons-page.js', async (open) => {
    const runners = [];
    for (const name of NAMES) {
      const page = await open();
      runners.push(() => page.call('round', name));
    }
    return race(runners);
  });

/** Each contestant's median over several starts. */
async function repeated(measure) {
  const starts = [];
  for (let start = 0; start < STARTS; start++) starts.push(await measure());
  return byStep(starts, (times) => byStep(times, median));
}

const STEPS = ['server render', 'mount', 'parent renders, same props', 'one prop changes'];

export async function measureSmallComponents() {
  const server = await repeated(onServer);
  const times = (await repeated(inChromium)).map((browser, at) => [...server[at], ...browser]);
  const row = (name, cells) => ({ '': name, ...Object.fromEntries(STEPS.map((step, at) => [step, cells[at]])) });
  const [mantine] = times;
  return [
    row(`${NAMES[0]}, ms`, mantine),
    ...NAMES.slice(1).map((name, at) =>
      row(
        `${name} ÷ Mantine`,
        times[at + 1].map((time, step) => time / mantine[step]),
      ),
    ),
  ];
}
