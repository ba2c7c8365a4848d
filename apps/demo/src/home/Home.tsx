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
          address bar, or open the <a href="./playground.html">playground</a>.
        </p>
        <ul className="tours">
          <li>
            <a href="./landing/index.html">
              <strong>Edit a real landing page</strong> Press “Edit page”, pick a component and change it. Then send the
              link, or save it for everyone.
            </a>
          </li>
          <li>
            <a href="./share.html">
              <strong>Save a chart, and paste it once</strong> Save it under a name on the chart's site. Every page that
              has its snippet follows your later saves.
            </a>
          </li>
        </ul>
      </div>
      <ConfigProvider overrides={urlLookup()}>
        <CardSection />
        <ChartSection />
      </ConfigProvider>
    </Layout>
  );
}
