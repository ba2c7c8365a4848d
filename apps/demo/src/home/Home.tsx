import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { Layout } from '../site/Layout.tsx';
import { CardSection } from './CardSection.tsx';
import { ChartSection } from './ChartSection.tsx';
import './home.css';

/** The front page. One provider lets the link override everything on it. */
export function Home() {
  return (
    <Layout>
      <div className="intro">
        <h1>
          Declare a setting once. <span>Change it from a link.</span>
        </h1>
        <p>
          One schema gives a React component its types, its props and its URL parameters. Pick a link below, edit the
          address bar, or open the <a href="./playground.html">playground</a>. The{' '}
          <a href="./landing/index.html">landing page</a> shows existing components made configurable.
        </p>
      </div>
      <ConfigProvider overrides={urlLookup()}>
        <CardSection />
        <ChartSection />
      </ConfigProvider>
    </Layout>
  );
}
