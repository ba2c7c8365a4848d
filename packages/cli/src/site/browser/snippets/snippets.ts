// The four ways to put the component, as it is now, on another page.
import type { SettingInfo } from '@unmarshal/core';
import { getComponentLabel, getSettingLabel, type SiteMessages } from '../messages.js';
import { getNameKey } from '../saved/names.js';
import type { Configuration } from './configuration.js';
import { writeElement } from './element.js';
import { quote } from './html.js';
import { writeJsx } from './jsx.js';

export const SNIPPET_KINDS = ['link', 'iframe', 'element', 'jsx'] as const;

export type SnippetKind = (typeof SNIPPET_KINDS)[number];

export interface Snippet {
  code: string;
  warnings: string[];
}

export interface SnippetContext {
  configuration: Configuration;
  messages: SiteMessages;
  /** The URL of the site's root, with its slash. */
  siteUrl: string;
  /** The site's URLs work only on this computer. */
  isLocal: boolean;
  /** The component's height in the preview. An iframe keeps that height if its host strips scripts. */
  height: number;
}

/** Some mail and chat programs, and some servers, truncate or reject a longer link. */
const SAFE_LENGTH = 2000;
/** Many servers reject a request line of 8 kB or more. */
const MAX_QUERY_LENGTH = 4000;

/** A very long query goes into the fragment, which a browser does not send to the server. */
function getLink({ component, saved, search: changes }: Configuration): string {
  const search = saved.name ? `?${getNameKey(component.schema, 'url')}=${saved.name}` : changes;
  return new URL('embed.html', location.href).href + (search.length > MAX_QUERY_LENGTH ? `#${search}` : search);
}

export function getSnippet(kind: SnippetKind, context: SnippetContext): Snippet {
  const { configuration, messages, siteUrl, isLocal, height } = context;
  const { saved, hasUnsavedChanges } = configuration;
  const warnings = [
    ...(saved.name && hasUnsavedChanges ? [messages.unsavedChanges] : []),
    ...(isLocal ? [messages.localOnly] : []),
  ];
  const warnAboutLost = (lost: SettingInfo[]) =>
    lost.length > 0 ? [messages.linkOnly([...new Set(lost.map((info) => getSettingLabel(info, messages)))])] : [];

  switch (kind) {
    case 'link': {
      const code = getLink(configuration);
      return { code, warnings: code.length > SAFE_LENGTH ? [...warnings, messages.longLink] : warnings };
    }
    case 'iframe': {
      const title = getComponentLabel(configuration.component, messages);
      // A frame is transparent only if its `color-scheme` is that of its page.
      const style = 'display: block; width: 100%; border: 0; color-scheme: light';
      const frame = `<iframe src=${quote(getLink(configuration))} title=${quote(title)} width="100%" height="${height}" style="${style}" data-unmarshal></iframe>`;
      return { code: `${frame}\n<script src=${quote(`${siteUrl}frame.js`)} async></script>`, warnings };
    }
    case 'element': {
      const { code, lost } = writeElement(configuration);
      const script = `<script src=${quote(`${siteUrl}element.js`)} defer></script>`;
      return { code: `${script}\n${code}`, warnings: [...warnAboutLost(lost), ...warnings] };
    }
    case 'jsx': {
      const { code, lost, unwritten } = writeJsx(configuration);
      return {
        code,
        warnings: [
          ...warnAboutLost(lost),
          ...(unwritten.length > 0 ? [messages.notWritten(unwritten)] : []),
          ...(saved.name ? [messages.jsxIsCopy] : []),
        ],
      };
    }
  }
}
