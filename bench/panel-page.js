// Runs in the browser, on production React: the demo's chart, driven by its panel or by one plain input.
import { withValueAt } from '@unmarshal/core/internal';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Chart } from '../apps/demo/src/chart/Chart.tsx';
import { schema } from '../apps/demo/src/chart/schema/index.ts';
import '../apps/demo/src/playground/playground.css';

// The same chart, as a link and as props.
const LINK =
  '?title=Sales&notation=standard&y_max=100&series.0.name=Plan&series.0.values=40,45,50,55,60,65' +
  '&series.1.name=Costs&series.1.values=20,22,25,31,33,38';
const PROPS = {
  title: { text: 'Sales' },
  numbers: { notation: 'standard' },
  axes: { y: { max: 100 } },
  series: [
    { name: 'Plan', values: [40, 45, 50, 55, 60, 65] },
    { name: 'Costs', values: [20, 22, 25, 31, 33, 38] },
  ],
};

const find = (selector) => document.querySelector(selector);

/** By a setting's path: its first text, the prop for a text, and the text that the chart shows for it. */
const SETTINGS = {
  'title.text': { start: 'Sales', toProp: String, inChart: () => find('.chart-title').textContent },
  'axes.y.max': {
    start: '100',
    toProp: Number,
    inChart: () => find('.chart-plot > .chart-quiet > text:last-child').textContent.replaceAll(',', ''),
  },
  'series.0.name': { start: 'Plan', toProp: String, inChart: () => find('.chart-legend li:nth-child(3)').textContent },
};

const sideBySide = (chart, form) =>
  h('div', { className: 'playground' }, chart, h('section', { className: 'playground-panel' }, form));

const CONTESTANTS = {
  panel: () => h(ConfigProvider, { overrides: urlLookup() }, sideBySide(h(Chart), h(ConfigPanel, { schema }))),
  useState({ path }) {
    const { start, toProp } = SETTINGS[path];
    const [text, setText] = useState(start);
    const input = h('input', { type: 'text', value: text, onChange: ({ target }) => setText(target.value) });
    const props = withValueAt(PROPS, path.split('.'), toProp(text));
    return sideBySide(h(Chart, props), h('div', { 'data-path': path }, input));
  },
};

const times = [];
const faults = [];

function timeKeystrokes(box, { inChart }) {
  let pressedAt;
  let typed;
  // The stamp is the browser's, so a key that waits behind other work, such as a write of the address, counts the wait.
  addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), true);
  addEventListener('input', () => (typed = box.value), true);
  // The window hears the event after React's root, and after the microtasks that React's listener has queued.
  addEventListener('input', () => {
    document.body.getBoundingClientRect();
    times.push(performance.now() - pressedAt);
    const isShown = box.value === typed && !box.matches('[aria-invalid=true]') && inChart() === typed;
    if (!isShown) faults.push(`After ${typed} was typed, the box had ${box.value} and the chart ${inChart()}`);
  });
}

window.bench = {
  async mount(contestant, path) {
    if (contestant === 'panel') history.replaceState(null, '', LINK);
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    flushSync(() => root.render(h(CONTESTANTS[contestant], { path })));
    for (const group of document.querySelectorAll('details')) group.open = true;
    const box = find(`[data-path="${path}"] [type=text]`);
    box.focus();
    box.setSelectionRange(box.value.length, box.value.length);
    timeKeystrokes(box, SETTINGS[path]);
    await Promise.all(document.getAnimations().map(({ finished }) => finished));
  },
  /** The milliseconds of each keystroke since the last call. */
  takeTimes(count) {
    if (faults.length > 0) throw new Error(faults[0]);
    if (times.length !== count) throw new Error(`${times.length} of ${count} keys changed the box`);
    return times.splice(0);
  },
};
