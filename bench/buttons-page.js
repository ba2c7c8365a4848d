// Runs in the browser, on production React. A page exercises one contestant.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { checkPage, pageOf } from './buttons.js';
import { mean } from './workload.js';

window.bench = {
  /** Milliseconds to mount, to render again with the same props, and to change one prop, the last two as a mean of five. */
  round(name) {
    // Off the page, so that layout and paint are not measured.
    const container = document.createElement('div');
    const root = createRoot(container);
    function render(turn) {
      const start = performance.now();
      flushSync(() => root.render(pageOf(name, turn)));
      const elapsed = performance.now() - start;
      checkPage(container.lastChild.outerHTML, turn);
      return elapsed;
    }
    const times = [[0], [0, 0, 0, 0, 0], [1, 2, 3, 4, 5]].map((turns) => mean(turns.map(render)));
    root.unmount();
    return times;
  },
};
