// index.html: the editor of one component, or the front page of a site of several.
import { readParams } from '@unmarshal/core/internal';
import { createRoot } from 'react-dom/client';
import { Editor } from './editor/editor.js';
import { FrontPage } from './editor/front-page.js';
import { getComponentLabel, getMessages } from './messages.js';
import { readNameFromQuery } from './saved/names.js';
import { getFragmentQuery, getPageComponent, getRootElement, type Site } from './site.js';

export function mount(site: Site): void {
  const component = getPageComponent(site);
  const messages = getMessages(site, component);
  Object.assign(document.documentElement, { lang: messages.lang, dir: messages.dir });
  document.title = component ? getComponentLabel(component, messages) : messages.siteTitle;
  // The panel reads and writes the query.
  if (getFragmentQuery()) history.replaceState(null, '', getFragmentQuery());

  // A link to the editor may date from when the site had only its first component.
  const [first] = site.components;
  const hasName = first?.store && readNameFromQuery(first.schema, location.search);
  if (!component && first && (hasName || readParams(location.href, first.schema).length > 0)) {
    location.replace(`${first.slug}/index.html${location.search}${location.hash}`);
    return;
  }
  createRoot(getRootElement()).render(
    component ? (
      <Editor site={site} component={component} messages={messages} />
    ) : (
      <FrontPage site={site} messages={messages} />
    ),
  );
}
