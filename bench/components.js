// Components in Chromium: mounting, a URL change, and memory.
import { inBrowser } from './browser.js';
import { median } from './workload.js';

const ROUNDS = 15;

/** Median milliseconds to mount and to follow a change. Each entry has a page of its own, and they take turns. */
async function race(open, entries) {
  const runs = [];
  for (const entry of entries) runs.push({ entry, page: await open(), mount: [], change: [] });
  for (let round = -5; round < ROUNDS; round++) {
    for (const { entry, page, mount, change } of runs) {
      const times = [await page.call('mount', ...entry), await page.call('change')];
      await page.call('unmount');
      if (round < 0) continue;
      mount.push(times[0]);
      change.push(times[1]);
    }
  }
  return runs.map(({ mount, change }) => ({ mount: median(mount), change: median(change) }));
}

async function heapOf(page, count) {
  const before = await page.heap();
  await page.call('mount', 'Unmarshal', 'Own', count);
  const after = await page.heap();
  await page.call('unmount');
  return after - before;
}

async function heapOverTime(open) {
  const rows = [2000, 4000, 6000, 8000, 10_000].map((done) => ({ 'mounts and URL changes': `${done}` }));
  for (const [name, title] of Object.entries({ Unmarshal: 'Unmarshal, kB', React: 'React alone, kB' })) {
    const page = await open();
    await page.call('mount', name, 'Own', 1);
    for (const row of rows) {
      await page.call('churn', name, 2000);
      row[title] = await page.heap();
    }
  }
  return rows;
}

export const measureComponents = () =>
  inBrowser('./page.js', async (open, version) => {
    const peers = [];
    for (const [kind, label] of Object.entries({ Shared: 'shared schema', Own: 'own prop' })) {
      const [ours, nuqs, react] = await race(
        open,
        ['Unmarshal', 'nuqs', 'React'].map((name) => [name, kind, 500]),
      );
      for (const step of ['mount', 'change']) {
        peers.push({
          work: `${label}, ${step}`,
          'Unmarshal, ms': ours[step],
          'nuqs, ms': nuqs[step],
          'nuqs ÷ ours': nuqs[step] / ours[step],
          'React alone, ms': react[step],
        });
      }
    }

    const [small, large] = await race(
      open,
      [500, 5000].map((count) => ['Unmarshal', 'Own', count]),
    );
    const page = await open();
    await heapOf(page, 500);
    const scale = [
      ['500 → 5,000 components with a prop, mount, ms', small.mount, large.mount],
      ['500 → 5,000 components with a prop, change, ms', small.change, large.change],
      ['500 → 5,000 components with a prop, heap, kB', await heapOf(page, 500), await heapOf(page, 5000)],
    ];

    return { version, peers, scale, heap: await heapOverTime(open) };
  });
