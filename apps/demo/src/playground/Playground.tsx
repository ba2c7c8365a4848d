import { builder } from '@unmarshal/core';
import { ConfigProvider, openFeatureLookup, urlLookup, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { useState } from 'react';
import { schema } from '../chart/schema/index.ts';
import { ChartWithIssues } from '../site/ChartWithIssues.tsx';
import { Layout } from '../site/Layout.tsx';
import { Embed } from './Embed.tsx';
import { Flags } from './Flags.tsx';
import { client } from './flag-service.ts';
import { german, germanIssues } from './german/index.ts';
import { Server } from './Server.tsx';
import { save, saved } from './saved-settings.ts';
import './playground.css';

const belowTheLink = [openFeatureLookup(client), saved];
const page = { lang: builder.string('lang', { of: ['en', 'de'], defaultValue: 'en' }) };

/** The chart beside its panel. The link wins over the flag service, then comes what is saved, then the defaults. */
export function Playground() {
  const { lang } = useUnmarshal(page, urlLookup());
  const { set } = useUrlWriter(page);
  const [isDown, setDown] = useState(false);
  return (
    <Layout>
      <div className="playground-intro">
        <h1>Playground</h1>
        <p>Change a setting, then copy the link and send it on. Back undoes a change.</p>
        <button
          type="button"
          lang={lang === 'de' ? 'en' : 'de'}
          onClick={() => set({ lang: lang === 'de' ? null : 'de' })}
        >
          {lang === 'de' ? 'English' : 'Deutsch'}
        </button>
      </div>
      <ConfigProvider overrides={urlLookup()} lookup={belowTheLink}>
        <div className="playground">
          <ChartWithIssues messages={lang === 'de' ? germanIssues : undefined} />
          <section className="playground-panel" aria-label="Chart settings" lang={lang}>
            <ConfigPanel
              schema={schema}
              messages={lang === 'de' ? german : undefined}
              onSave={(_, changes) => (isDown ? Promise.reject(new Error('503')) : save(changes))}
            />
          </section>
          <Flags />
          <Server isDown={isDown} onDown={setDown} />
          <Embed />
        </div>
      </ConfigProvider>
    </Layout>
  );
}
