import { urlLookup } from '@unmarshal/react';
import type { SiteMessages } from '../messages.js';

/** Adds a link below the component, to the editor with the same settings. */
export function addEditLink({ editLink, dir }: SiteMessages): void {
  const link = Object.assign(document.createElement('a'), { textContent: editLink });
  const footer = Object.assign(document.createElement('footer'), { className: 'unmarshal-edit', dir });
  function update(): void {
    // A colour in a hand-written link may start with an unencoded `#`, so the fragment is kept too.
    link.href = `${document.documentElement.dataset.editor}${location.search}${location.hash}`;
  }
  update();
  urlLookup().subscribe?.(update);
  footer.append(link);
  document.body.append(footer);
}
