import { ConfigProvider, openFeatureLookup, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { schema } from '../chart/schema/index.ts';
import { ChartWithIssues } from '../site/ChartWithIssues.tsx';
import { Layout } from '../site/Layout.tsx';
import { EmbedSnippet } from './EmbedSnippet.tsx';
import { Flags } from './Flags.tsx';
import { client } from './flag-service.ts';
import './playground.css';

const flagService = openFeatureLookup(client);

/** The chart beside its panel. The link wins over the flag service, which wins over the defaults. */
export function Playground() {
  return (
    <Layout>
      <div className="playground-intro">
        <h1>Playground</h1>
        <p>Change a setting, then copy the link and send it on. Back undoes a change.</p>
      </div>
      <ConfigProvider overrides={urlLookup()} lookup={flagService}>
        <div className="playground">
          <ChartWithIssues />
          <section className="playground-panel" aria-label="Chart settings">
            <ConfigPanel schema={schema} />
          </section>
          <Flags />
          <EmbedSnippet />
        </div>
      </ConfigProvider>
    </Layout>
  );
}
