// Runs in the browser, on production React. `contestant` is the only library that a page exercises.
import { builder } from '@unmarshal/core';
import { ConfigProvider, propsLookup, urlLookup, useUnmarshal } from '@unmarshal/react';
import * as nuqs from 'nuqs';
import { NuqsAdapter } from 'nuqs/adapters/react';
import { createContext, createElement as h, useContext, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { linkOf, nuqsParsersOf, schemaOf, settingsOf } from './workload.js';

const settings = settingsOf(70);
const schema = schemaOf(settings, builder);
const parsers = nuqsParsersOf(settings, nuqs);
const Plain = createContext();
let link;
let seed = 0;
let lastConfig;

/** The link sets `title_text`, and leaves `footer_text` to the props. */
function view(config) {
  lastConfig = config;
  return h('p', null, `${config.title_text} ${config.footer_text}`);
}

/** React's own cost: the same renders from a context that is handed the answer. */
function PlainProvider({ children }) {
  const [value, setValue] = useState(link.config);
  useEffect(() => {
    const update = () => flushSync(() => setValue(link.config));
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  }, []);
  return h(Plain.Provider, { value }, children);
}

const CONTESTANTS = {
  Unmarshal: {
    Provider: ({ children }) => h(ConfigProvider, { overrides: urlLookup() }, children),
    Shared: () => view(useUnmarshal(schema)),
    Own: (props) => view(useUnmarshal(schema, propsLookup(props))),
  },
  nuqs: {
    Provider: NuqsAdapter,
    Shared: () => view(nuqs.useQueryStates(parsers)[0]),
    Own: (props) => view({ ...nuqs.useQueryStates(parsers)[0], ...props }),
  },
  React: {
    Provider: PlainProvider,
    Shared: () => view(useContext(Plain)),
    Own: (props) => view({ ...useContext(Plain), ...props }),
  },
};

function nextLink() {
  link = { ...linkOf(settings, 10, seed++) };
  history.replaceState(null, '', link.query);
}

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

let mounted;

function expected() {
  const { kind, count } = mounted;
  return kind === 'Own' ? { ...link.config, footer_text: `own ${count - 1}` } : link.config;
}

/** Milliseconds from the action until the last component shows the link, effects included. */
async function time(action) {
  const { title_text, footer_text } = expected();
  const start = performance.now();
  action();
  // Lets work that was queued as a microtask run, without waiting for a task and so for the browser's own work.
  for (let tick = 0; tick < 5; tick++) await undefined;
  while (mounted.container.lastChild?.textContent !== `${title_text} ${footer_text}`) await nextTask();
  const elapsed = performance.now() - start;
  const wrong = Object.entries(expected()).find(([key, value]) => lastConfig[key] !== value);
  if (wrong) throw new Error(`${wrong[0]} should be ${wrong[1]}`);
  return elapsed;
}

window.bench = {
  mount(contestant, kind, count) {
    const { Provider, [kind]: Component } = CONTESTANTS[contestant];
    // Off the page, so that layout and paint are not measured.
    const container = document.createElement('div');
    mounted = { container, root: createRoot(container), kind, count };
    nextLink();
    const children = Array.from({ length: count }, (_, key) => h(Component, { key, footer_text: `own ${key}` }));
    return time(() => flushSync(() => mounted.root.render(h(Provider, null, children))));
  },
  change() {
    link = { ...linkOf(settings, 10, seed++) };
    return time(() => {
      history.replaceState(null, '', link.query);
      dispatchEvent(new PopStateEvent('popstate'));
    });
  },
  unmount() {
    mounted.root.unmount();
    mounted = undefined;
  },
  /** Under one provider that stays, mounts a new component and changes the URL, again and again. */
  async churn(contestant, times) {
    const { Provider, Own } = CONTESTANTS[contestant];
    for (let turn = 0; turn < times; turn++) {
      await time(() =>
        flushSync(() => mounted.root.render(h(Provider, null, h(Own, { key: seed, footer_text: 'own 0' })))),
      );
      await this.change();
    }
  },
};
