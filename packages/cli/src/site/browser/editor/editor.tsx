import { fields } from '@unmarshal/core';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { getComponentLabel, type SiteMessages } from '../messages.js';
import { getSamples } from '../samples.js';
import { readNameFromQuery } from '../saved/names.js';
import { type Saved, useSaved } from '../saved/use-saved.js';
import type { Site, SiteComponent } from '../site.js';
import { getConfiguration } from '../snippets/configuration.js';
import { useHref } from '../use-href.js';
import { KeyTable } from './key-table.js';
import { NameBox } from './name-box.js';
import { Navigation } from './navigation.js';
import { Preview } from './preview.js';
import { Settings } from './settings.js';
import { SnippetTabs } from './snippet-tabs.js';
import { useNaming } from './use-naming.js';

interface EditorProps {
  site: Site;
  component: SiteComponent;
  messages: SiteMessages;
}

/** The height of an iframe that sets none. */
const DEFAULT_HEIGHT = 150;
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

function LoadedEditor({
  site,
  component,
  messages,
  href,
  saved,
}: EditorProps & { href: string; saved: Saved }): ReactElement {
  const settings = useMemo(() => fields(component.schema), [component]);
  const samples = useMemo(() => getSamples(component), [component]);
  const configuration = useMemo(
    () => getConfiguration(component, samples, saved, settings, href),
    [component, samples, saved, settings, href],
  );
  const naming = useNaming(component, saved.name, messages);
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
          <Preview
            label={label}
            query={configuration.search}
            saved={saved.values}
            messages={messages}
            onHeight={setHeight}
          />
          <section className="us-settings" aria-label={messages.settingsTitle}>
            {naming && (
              <NameBox
                naming={naming}
                saved={saved}
                hasUnsavedChanges={configuration.hasUnsavedChanges}
                messages={messages}
              />
            )}
            <Settings
              key={naming?.panelKey}
              schema={component.schema}
              settings={settings}
              samples={samples}
              saved={saved.lookup}
              onSave={naming?.save}
              savedAs={naming?.savedAs}
              messages={messages}
            />
          </section>
        </div>
        <SnippetTabs sectionRef={snippets} context={{ configuration, messages, siteUrl, isLocal, height }} />
        <KeyTable settings={settings} samples={samples} messages={messages} />
      </main>
    </>
  );
}

/** The page on which one component is set up. Its state is its URL, and the saved configuration that the URL names. */
export function Editor(props: EditorProps): ReactElement | null {
  const { schema, store } = props.component;
  const href = useHref();
  const saved = useSaved(store, readNameFromQuery(schema, new URL(href).search));
  return saved ? <LoadedEditor {...props} href={href} saved={saved} /> : null;
}
