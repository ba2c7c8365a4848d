// Real key presses in Chromium, until the box and the demo's chart both show the new value.
import { setTimeout as sleep } from 'node:timers/promises';
import { inBrowser } from './browser.js';
import { median } from './workload.js';

const SETTINGS = { text: 'title.text', number: 'axes.y.max', "a record's member": 'series.0.name' };
const KEYS = [...Array(5).fill('0'), ...Array(5).fill('Backspace')];
const ROUNDS = 12;
const FRAME_MS = 1000 / 60;
/** A fast typist. */
const BETWEEN_KEYS_MS = 80;
/** Long enough for the last write of the address, after which the next burst's first key writes it at once. */
const AFTER_BURST_MS = 700;

const percentile = (numbers, share) => numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1];

async function typeBurst(page) {
  for (const key of KEYS) {
    await page.press(key);
    await sleep(BETWEEN_KEYS_MS);
  }
  await sleep(AFTER_BURST_MS);
}

/** Each contestant has a page of its own, and they take turns. */
async function race(open, path) {
  const runs = [];
  for (const contestant of ['panel', 'useState']) {
    const page = await open();
    await page.call('mount', contestant, path);
    runs.push({ contestant, page, times: [], threadTimes: [] });
  }
  for (let round = -1; round < ROUNDS; round++) {
    for (const { page, times, threadTimes } of runs) {
      const threadTime = await page.threadTime(() => typeBurst(page));
      const burst = await page.call('takeTimes', KEYS.length);
      if (round < 0) continue;
      times.push(...burst);
      threadTimes.push(threadTime / KEYS.length);
    }
  }
  for (const { page } of runs) await page.close();
  return runs;
}

export const measurePanel = () =>
  inBrowser('./panel-page.js', async (open) => {
    const rows = [];
    for (const [setting, path] of Object.entries(SETTINGS)) {
      for (const { contestant, times, threadTimes } of await race(open, path)) {
        rows.push({
          setting,
          'typed in': contestant,
          'median, ms': median(times),
          '% of a frame': (100 * median(times)) / FRAME_MS,
          '95th percentile, ms': percentile(times, 0.95),
          'its % of a frame': (100 * percentile(times, 0.95)) / FRAME_MS,
          'all main-thread work a key, ms': median(threadTimes),
        });
      }
    }
    return rows;
  });
