import type { Issue } from '@unmarshal/core';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { createRoot } from 'react-dom/client';
import { type PageProps, Preview } from './preview.js';
import type { Site } from './site.js';

/** The page has no place for a message, so whoever embeds it finds a link's mistakes on the console. */
function warn({ source, message }: Issue): void {
  if (source === 'url') console.warn(`[unmarshal] ${message}`);
}

export function mount({ components }: Site): void {
  const props = components[0] as PageProps;
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ConfigProvider lookup={urlLookup()} onIssue={warn}>
      <Preview {...props} />
    </ConfigProvider>,
  );
}
