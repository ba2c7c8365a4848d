// One contestant rendering on a server, in a process of its own. It is bundled first, as the browser's page is.
import { renderToString } from 'react-dom/server';
import { checkPage, pageOf } from './buttons.js';

process.on('message', (turn) => {
  const page = pageOf(process.argv[2], turn);
  const start = performance.now();
  const html = renderToString(page);
  const elapsed = performance.now() - start;
  checkPage(html, turn);
  process.send(elapsed);
});
