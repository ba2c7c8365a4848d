import { type ReactElement, useEffect, useRef } from 'react';
import { getComponentLabel, type SiteMessages } from '../messages.js';
import type { Site, SiteComponent } from '../site.js';
import { Icon } from './icon.js';

interface NavigationProps {
  site: Site;
  current: SiteComponent;
  messages: SiteMessages;
}

/** The links name `index.html`, because a folder's URL does not lead to it under `file://`. */
export function Navigation({ site, current, messages }: NavigationProps): ReactElement {
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // `scrollIntoView` would also move the point where the Tab key starts.
    const box = list.current?.getBoundingClientRect();
    const link = list.current?.querySelector('[aria-current]')?.getBoundingClientRect();
    if (box && link) list.current?.scrollBy(link.left + link.width / 2 - box.left - box.width / 2, 0);
  }, []);

  return (
    <nav className="us-nav" aria-label={messages.siteTitle}>
      <a href="../index.html" className="us-home">
        <Icon name="grid" />
        <span className="us-wide-only">{messages.siteTitle}</span>
      </a>
      <ul ref={list}>
        {site.components.map((component) => (
          <li key={component.slug}>
            <a href={`../${component.slug}/index.html`} aria-current={component === current ? 'page' : undefined}>
              {getComponentLabel(component, messages)}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
