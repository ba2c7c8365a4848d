import { writeFileSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { composeStory, type Meta, type StoryObj } from '@storybook/react';
import plugin, { type Options } from '@unmarshal/babel-plugin';
import { queryLookup, type Schema, unmarshal } from '@unmarshal/core';
import { toMarkdown } from '@unmarshal/markdown';
import { useProps } from '@unmarshal/react';
import { type ConfigMeta, configMeta, fromArgs, toArgs, toArgTypes } from '@unmarshal/storybook';
import { argsEnhancers, argTypesEnhancers } from '@unmarshal/storybook/preview';
import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { changesIn, print } from './print.js';
import { pricing, type TableProps, table } from './schema.js';

print('toMarkdown', toMarkdown(pricing).split('\n'));
print(
  'toMarkdown with options',
  toMarkdown(table, { columns: ['name', 'default'], order: 'declared', sections: true }).split('\n'),
);

const values: TableProps = { title: 'Story', seats: { max: 9 }, plans: [{ name: 'Solo', price: 5 }] };
const back: TableProps = fromArgs(table, toArgs(table, values));
print('toArgs and fromArgs', [back.title, back.seats, back.plans?.map(({ name, price }) => [name, price])]);
print('the choices of a control', toArgTypes(table).theme?.options);

function Pricing(props: TableProps): ReactElement {
  const [config] = useProps(table, props);
  return <p>{JSON.stringify(changesIn(config, table)).replaceAll('"', '')}</p>;
}
const config: ConfigMeta = configMeta(table);
const meta = { component: Pricing, ...config } satisfies Meta<typeof Pricing>;
const dark: StoryObj<typeof meta> = { args: { ...values, theme: 'dark' } };
const story = { initialArgs: { ...config.args, ...dark.args }, argTypes: config.argTypes as never };
const Dark = composeStory(
  { args: Object.assign({}, dark.args, ...argsEnhancers.map((enhance) => enhance(story))) },
  meta,
);
print('a story with a preset and records', renderToStaticMarkup(<Dark />));
print(
  'argTypesEnhancers',
  argTypesEnhancers.every((enhance) => 'theme' in enhance(story)),
);

const source = `/** @jsxImportSource @unmarshal/core */
import { builder, cssLength, defineSchema, records } from '@unmarshal/core';
export const made = defineSchema(
  { wide: builder.boolean('wide'), width: cssLength('width', { description: 'Outer' }), series: records('series', { color: builder.color('color') }) },
  { presets: { wide: { true: { width: '100%' } } } },
);
export const tree = <unmarshaller><boolean name="wide" description="Outer" /></unmarshaller>;`;
for (const stripDocs of [false, true]) {
  const options: Options = { stripDocs };
  const code =
    transformSync(source, { plugins: [[plugin, options]], parserOpts: { plugins: ['jsx'] }, configFile: false })
      ?.code ?? '';
  const file = new URL(`compiled-${stripDocs}.js`, import.meta.url);
  writeFileSync(file, code);
  const schemas: Record<string, Schema> = await import(file.href);
  const configs = Object.values(schemas).map((schema) => unmarshal(queryLookup('wide&series.0.color=red'), schema));
  print(`the Babel plugin, stripDocs ${stripDocs}`, [configs, code.includes('Outer')]);
}
