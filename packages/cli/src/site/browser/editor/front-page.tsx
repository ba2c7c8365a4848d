import { type ReactElement, useEffect, useRef } from 'react';
import { getComponentLabel, type SiteMessages } from '../messages.js';
import type { Site } from '../site.js';
import { useFrame } from './use-frame.js';
import { useWidth } from './use-width.js';

/** A thumbnail shows the component's layout at this width. */
const PAGE_WIDTH = 800;
const THUMBNAIL_HEIGHT = 176;
/** A tall component is cut off, instead of being shrunk further. */
const MIN_SCALE = 0.3;

/** The live component, scaled down to fit and centred. */
function Thumbnail({ src, title }: { src: string; title: string }): ReactElement {
  const frame = useRef<HTMLIFrameElement>(null);
  const box = useRef<HTMLDivElement>(null);
  const { size } = useFrame(frame);
  const boxWidth = useWidth(box) ?? 0;
  // React 18 and 19 treat the `inert` prop differently.
  useEffect(() => void box.current?.setAttribute('inert', ''), []);

  const { width = 0, height = 0 } = size?.content ?? {};
  const scale = Math.min(1, boxWidth / width || 1, Math.max(MIN_SCALE, THUMBNAIL_HEIGHT / height));
  return (
    <div ref={box} className="us-thumbnail" style={{ height: THUMBNAIL_HEIGHT }}>
      <div style={{ width: width * scale, height: Math.min(height * scale, THUMBNAIL_HEIGHT) }}>
        <iframe ref={frame} src={src} title={title} style={{ width: PAGE_WIDTH, transform: `scale(${scale})` }} />
      </div>
    </div>
  );
}

export function FrontPage({ site, messages }: { site: Site; messages: SiteMessages }): ReactElement {
  return (
    <main className="us-page us-front">
      <header>
        <h1>{messages.siteTitle}</h1>
        <p className="us-quiet">{messages.siteIntro}</p>
      </header>
      <ul>
        {site.components.map((component) => {
          const label = getComponentLabel(component, messages);
          const description = messages.components[component.name]?.description;
          return (
            <li key={component.slug} className="us-card">
              <Thumbnail src={`${component.slug}/embed.html`} title={messages.previewOf(label)} />
              <h2>
                <a href={`${component.slug}/index.html`}>{label}</a>
              </h2>
              {description && <p className="us-quiet">{description}</p>}
            </li>
          );
        })}
      </ul>
    </main>
  );
}
