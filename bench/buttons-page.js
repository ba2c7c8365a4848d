// Runs in the browser, on production React. A page exercises one contestant.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { checkPage, pageOf } from './buttons.js';

window.bench = {
  /** Milliseconds to mount, to render again with the same props, and to change one prop. Effects are included. */
  round(name) {
    // Off the page, so that layout and paint are not measured.
    const container = document.createElement('div');
    const root = createRoot(container);
    const times = [0, 0, 1].map((turn) => {
      const page = pageOf(name, turn);
      const start = performance.now();
      flushSync(() => root.render(page));
      const elapsed = performance.now() - start;
      checkPage(container.lastChild.outerHTML, turn);
      return elapsed;
    });
    root.unmount();
    return times;
  },
};
