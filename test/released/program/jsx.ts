import { type Config, type Props, queryLookup, type Schema, toQuery, unmarshal } from '@unmarshal/core';
import { jsxDEV } from '@unmarshal/core/jsx-dev-runtime';
import { Fragment, jsx, jsxs } from '@unmarshal/core/jsx-runtime';
import { schema as classic } from './classic-schema.js';
import { type PersonConfig, schema } from './jsx-schema.js';
import { print } from './print.js';

const link = queryLookup(
  'avatar=/a.png&margin_top=4&tag_line=a+b&scores=3,4&shown&extra={"a":1}&born=2000-01-02&width=5',
);
const person: Config<typeof schema> = unmarshal(link, schema);
const props: Props<typeof schema> = { name: 'Grace', margin: { top: 1 } };
print('a JSX schema', [schema, person satisfies PersonConfig, toQuery(schema, props)]);
print('the classic runtime', [classic, unmarshal(link, classic)]);

const width: Schema = jsx('number', { name: 'width' });
const height: Schema = jsxDEV('number', { name: 'height' }, undefined, false, { fileName: 'a.tsx', lineNumber: 1 });
print('compiled JSX', jsxs('unmarshaller', { children: [width, jsx(Fragment, { children: height })] }));
