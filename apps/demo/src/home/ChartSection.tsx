import { fields } from '@unmarshal/core';
import { ConfigProvider, propsLookup, useExplain } from '@unmarshal/react';
import { Chart } from '../chart/Chart.tsx';
import { type ChartProps, schema } from '../chart/schema/index.ts';
import { Issues } from '../site/Issues.tsx';
import { TryLinks } from './TryLinks.tsx';

const settings = fields(schema);

const visits: ChartProps = {
  kind: 'area',
  title: { text: 'Visits this week', subtitle: 'Sample data, per day' },
  data: {
    name: 'Visits',
    values: [1200, 1900, 1700, 2600, 3400, 2800, 3100],
    compare: [],
    categories: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  },
  colors: { series: '#0d9488' },
};

const links = [
  { label: 'Restyle both', query: '?kind=line&curve=straight&grid_dash=dotted&theme=dark' },
  { label: 'Only sales', query: '?sales.target=60&sales.peak_color=orange&sales.sort=ascending' },
  { label: 'Only visits', query: '?visits.kind=bar&visits.cumulative&visits.title=Visits+so+far' },
  { label: 'Your own data', query: '?title=Fruit&values=12,7,19&categories=Figs,Pears,Plums&compare_values=' },
  { label: 'Add a note', query: '?notes={"May":"Launch","Fri":"Sale"}&updated_on=2026-07-01' },
  { label: 'Two mistakes', query: '?sales.kind=pie&visits.plot_height=tall&series_color=tomato' },
];

function ChartWithIssues(props: ChartProps) {
  const { issues } = useExplain(schema, propsLookup(props));
  return (
    <>
      <Chart {...props} />
      <Issues issues={issues} />
    </>
  );
}

function ScopedChart({ scope, ...props }: ChartProps & { scope: string }) {
  return (
    <div id={scope}>
      <p className="scope">
        <code>{`<ConfigProvider scope="${scope}">`}</code>
      </p>
      <ConfigProvider scope={scope}>
        <ChartWithIssues {...props} />
      </ConfigProvider>
    </div>
  );
}

/** Two charts under different scopes, and the keys that they read. */
export function ChartSection() {
  return (
    <section id="charts" aria-labelledby="charts-heading">
      <h2 id="charts-heading">A chart with {settings.length} settings</h2>
      <p className="lead">
        The same component, twice. <code>kind=line</code> changes both charts, and <code>sales.kind=line</code> changes
        one.
      </p>
      <div className="columns">
        <ScopedChart scope="sales" />
        <ScopedChart scope="visits" {...visits} />
      </div>
      <TryLinks links={links} />
      <details className="keys">
        <summary>Every key that the chart reads</summary>
        <dl>
          {settings.map(({ key, field }) => (
            <div key={key}>
              <dt>
                <code>{key}</code>
              </dt>
              <dd>
                {field.description}
                {field.of && ` (${field.of.join(', ')})`}
              </dd>
            </div>
          ))}
        </dl>
      </details>
    </section>
  );
}
