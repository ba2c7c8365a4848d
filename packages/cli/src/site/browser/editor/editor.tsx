import { fields, type LookupObject } from '@unmarshal/core';
import { urlLookup } from '@unmarshal/react';
import { type ReactElement, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { getComponentLabel, type SiteMessages } from '../messages.js';
import { getSamples } from '../samples.js';
import type { Site, SiteComponent } from '../site.js';
import { getConfiguration } from '../snippets/configuration.js';
import { KeyTable } from './key-table.js';
import { Navigation } from './navigation.js';
import { Preview } from './preview.js';
import { Settings } from './settings.js';
import { SnippetTabs } from './snippet-tabs.js';

interface EditorProps {
  site: Site;
  component: SiteComponent;
  messages: SiteMessages;
}

/** The height of an iframe that sets none. */
const DEFAULT_HEIGHT = 150;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** Returns the page's URL with the panel's latest change, which may not have reached the address bar yet. */
function useHref(): string {
  const { subscribe, view } = urlLookup() as Required<LookupObject> & { view: { href(): string } };
  return useSyncExternalStore(subscribe, view.href);
}

/** The page on which one component is set up. Its only state that matters is its URL. */
export function Editor({ site, component, messages }: EditorProps): ReactElement {
  const settings = useMemo(() => fields(component.schema), [component]);
  const samples = useMemo(() => getSamples(component), [component]);
  const href = useHref();
  const configuration = useMemo(
    () => getConfiguration(component, samples, settings, href),
    [component, samples, settings, href],
  );
  const [height, setHeight] = useState(DEFAULT_HEIGHT);
  const snippets = useRef<HTMLElement>(null);

  const label = getComponentLabel(component, messages);
  const hasSeveral = site.components.length > 1;
  const siteUrl = new URL(hasSeveral ? '..' : '.', location.href).href;
  const isLocal = site.isServed || location.protocol === 'file:' || LOOPBACK.test(location.hostname);

  function goToSnippets() {
    snippets.current?.scrollIntoView();
    snippets.current?.focus({ preventScroll: true });
  }

  return (
    <>
      {hasSeveral && <Navigation site={site} current={component} messages={messages} />}
      <main className="us-page us-editor">
        <header className="us-head">
          <h1>{label}</h1>
          <button type="button" className="us-button us-primary us-jump" onClick={goToSnippets}>
            {messages.goToSnippets}
          </button>
          <p className="us-quiet">{messages.components[component.name]?.description ?? messages.editorIntro}</p>
        </header>
        <div className="us-workspace">
          <Preview label={label} query={configuration.search} messages={messages} onHeight={setHeight} />
          <Settings schema={component.schema} settings={settings} samples={samples} messages={messages} />
        </div>
        <SnippetTabs sectionRef={snippets} context={{ configuration, messages, siteUrl, isLocal, height }} />
        <KeyTable settings={settings} samples={samples} messages={messages} />
      </main>
    </>
  );
}
