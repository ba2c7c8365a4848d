// embed.html: the bare component. It is a page of its own, the frame of a snippet, or the editor's preview.
import { createRoot } from 'react-dom/client';
import { addEditLink } from './embed/edit-link.js';
import { Embed } from './embed/embed.js';
import { sendLinksOutOfFrame } from './frames/links.js';
import { isFramed, isPreview, listenToParent, sendToParent } from './frames/parent.js';
import { reportSize } from './frames/report-size.js';
import { getMessages } from './messages.js';
import { getSamples } from './samples.js';
import type { Values } from './saved/loader.js';
import { getFragmentQuery, getPageComponent, getRootElement, type Site, type SiteComponent } from './site.js';

export function mount(site: Site): void {
  const component = getPageComponent(site) ?? (site.components[0] as SiteComponent);
  const messages = getMessages(site, component);
  const samples = getSamples(component);
  for (const { message } of samples.issues) console.warn(`[unmarshal] sampleProps: ${message}`);
  document.documentElement.lang = messages.lang;

  const root = createRoot(getRootElement());
  const whenRendered = new Promise<void>((resolve) => {
    const onRender = () => resolve();
    const render = (query: string, sentValues?: Values) =>
      root.render(<Embed {...{ component, samples, messages, query, sentValues, onRender }} />);
    if (!isPreview) {
      addEventListener('hashchange', () => getFragmentQuery() && render(getFragmentQuery()));
      return render(getFragmentQuery());
    }
    // The editor sends its settings by message, which costs no reload and none of the browser's history writes.
    listenToParent((message) => {
      if (message.unmarshal !== 'settings') return;
      // What the component wrote to its own URL must not outrank a newer change in the editor.
      if (location.search) history.replaceState(null, '', location.pathname);
      render(message.query, message.saved);
    });
  });

  if (!isFramed) {
    addEditLink(messages);
    return;
  }
  sendLinksOutOfFrame();
  reportSize(getRootElement(), whenRendered);
  sendToParent({ unmarshal: 'ready' });
}
