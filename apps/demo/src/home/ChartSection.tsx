import { fields } from '@unmarshal/core';
import { ConfigProvider } from '@unmarshal/react';
import { type ChartProps, schema } from '../chart/schema/index.ts';
import { ChartWithIssues } from '../site/ChartWithIssues.tsx';
import { TryLinks } from './TryLinks.tsx';

const settings = fields(schema);

const keys = settings.flatMap(({ key, field, members = [] }) => [
  { key, field },
  ...members.map((member) => ({ key: `${key}.N.${member.key}`, field: member.field })),
]);

const visits: ChartProps = {
  kind: 'area',
  palette: 'lagoon',
  title: { text: 'Visits this week', subtitle: 'Sample data, per day' },
  data: {
    name: 'Visits',
    values: [1200, 1900, 1700, 2600, 3400, 2800, 3100],
    compare: [],
    categories: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  },
};

const links = [
  { label: 'Restyle both', query: '?kind=line&curve=straight&grid_dash=dotted&theme=dark' },
  { label: 'Only sales', query: '?sales.target=60&sales.peak_color=orange&sales.sort=ascending' },
  { label: 'Only visits', query: '?visits.kind=bar&visits.cumulative&visits.title=Visits+so+far' },
  { label: 'Your own data', query: '?title=Fruit&values=12,7,19&categories=Figs,Pears,Plums&compare_values=' },
  { label: 'Add a note', query: '?notes={"May":"Launch","Fri":"Sale"}&updated_on=2026-07-01' },
  { label: 'One more series', query: '?palette=ocean&series.0.values=5,9,7&series.0.color=f00' },
  { label: 'Series as JSON', query: '?sales.series=[{"values":[20,30,25]},{"values":[9,15,30]}]' },
  {
    label: 'A dark palette',
    query: '?palette=midnight&sales.kind=line&sales.series.0.name=Plan&sales.series.0.values=10,18,16,26,30,38',
  },
  { label: 'With units', query: '?palette=sunset&chart_width=85%25&motion_duration=1.5s' },
  { label: 'For bars only', query: '?palette=forest&bar_radius=12' },
  { label: 'An axis upside down', query: '?sales.y_min=90&sales.y_max=10' },
  { label: 'Two mistakes', query: '?sales.kind=pie&visits.plot_height=tall&series_color=tomato' },
];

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
          {keys.map(({ key, field }) => (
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
