import { cssLength, queryLookup, records, type Schema, toQuery, unmarshal } from '@unmarshal/core';
import { jsxDEV } from '@unmarshal/core/jsx-dev-runtime';
import { Fragment, jsx, jsxs } from '@unmarshal/core/jsx-runtime';
import { schema as classic } from './classic-schema.js';
import { type ChartConfig, schema } from './jsx-schema.js';
import { print } from './print.js';

const chart: ChartConfig = unmarshal(
  queryLookup('chart.wide&chart.shape=4:3&chart.closed=2026-12-24&chart.series.0.first_day=2026-12-21'),
  schema,
);
print('a JSX schema', [chart, toQuery(schema, { width: 320 })]);

const link = queryLookup('series.0.color=red&width=4');
print('the classic runtime', unmarshal(link, classic));

const color: Schema = jsxDEV('color', { name: 'color' }, undefined, false, { fileName: 'a.tsx', lineNumber: 1 });
const children = [
  jsx(cssLength, { name: 'width' }),
  jsx(records, { name: 'series', children: jsx(Fragment, { children: color }) }),
];
print('compiled JSX', unmarshal(link, jsxs('unmarshaller', { children })));
