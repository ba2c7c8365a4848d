// Prints the tables of docs/performance.md. Name parts to run only those: parse, components, buttons, panel, size, types.
import { cpus } from 'node:os';
import { measureComponents } from './components.js';
import { measurePanel } from './panel.js';
import { parseAtScale, parseBesidePeers, parseMore } from './parse.js';
import { measureAreas, measureSizes } from './size.js';
import { measureSmallComponents } from './small-components.js';
import { measureTypes } from './type-check.js';

function print(title, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) : value);
  const head = Object.keys(rows[0]);
  const lines = [head, head.map(() => '---'), ...rows.map((row) => Object.values(row).map(cell))];
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

const growth = (rows) => rows.map(([work, before, after]) => ({ work, before, after, growth: after / before }));

const PARTS = {
  async parse() {
    print('A query string to a config of 70 fields (peers: ÷ ours)', await parseBesidePeers());
    print('Explanations, presets and records', await parseMore());
    print('Ten times the fields or the query', growth(await parseAtScale()));
  },
  async components() {
    const { version, peers, scale, heap } = await measureComponents();
    print(`500 components of 70 settings, in Chromium ${version}`, peers);
    print('Ten times the components', growth(scale));
    print('The heap over time', heap);
  },
  buttons: async () => print('2,000 buttons of 8 settings, 3 given as props', await measureSmallComponents()),
  panel: async () => print("A keystroke in the panel of the demo's chart", await measurePanel()),
  async size() {
    print('Size', await measureSizes());
    print('Where the bytes go', await measureAreas());
  },
  types: () => print('The type checker', measureTypes()),
};

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
const chosen = process.argv.slice(2);
for (const [name, run] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await run();
