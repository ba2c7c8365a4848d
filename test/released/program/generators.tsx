import { transformSync } from '@babel/core';
import { composeStory, type Meta, type StoryObj } from '@storybook/react';
import plugin, { type Options } from '@unmarshal/babel-plugin';
import type { Props } from '@unmarshal/core';
import { type Column, type MarkdownOptions, toMarkdown } from '@unmarshal/markdown';
import { type ConfigMeta, configMeta, type FlatArgs, fromArgs, toArgs, toArgTypes } from '@unmarshal/storybook';
import { argsEnhancers } from '@unmarshal/storybook/preview';
import { renderToStaticMarkup } from 'react-dom/server';
import { print } from './print.js';
import { banner, type CardProps, card } from './schema.js';

const columns: Column[] = ['prop', 'default'];
const markdownOptions: MarkdownOptions = { columns, order: 'declared', sections: true };
print('toMarkdown', toMarkdown(card).split('\n'));
print('toMarkdown with options', toMarkdown(banner, markdownOptions).split('\n'));

const args: FlatArgs = toArgs(card, { kind: 'line', since: new Date(0), ratio: [4, 3], colors: { background: 'red' } });
const props: CardProps = fromArgs(card, args);
print('toArgs and fromArgs', [args, props]);
print(
  'toArgTypes',
  Object.entries(toArgTypes(card)).map(([arg, { name, control, options, description, table }]) => ({
    arg,
    name,
    control,
    options,
    description,
    table,
  })),
);

const Banner = ({ title, look }: Props<typeof banner>) => <p>{[title, look?.background, look?.radius].join(' ')}</p>;
const config: ConfigMeta = configMeta(banner);
const meta = { component: Banner, ...config } satisfies Meta<typeof Banner>;
const red: StoryObj<typeof meta> = { args: { title: 'Story', look: { background: 'red' } } };
const started = argsEnhancers.map((enhance) =>
  enhance({ initialArgs: { ...red.args }, argTypes: config.argTypes as never }),
);
const Red = composeStory({ args: Object.assign({}, red.args, ...started) }, meta);
print('a story', [started, Red.args, renderToStaticMarkup(<Red />)]);

const source = `/** @jsxImportSource @unmarshal/core */
import { builder, extend } from '@unmarshal/core';
export const made = { age: builder.number('person_age', { min: 0, description: 'In years' }) };
export const more = extend(builder.holder(made), { name: builder.or(builder.string('a'), builder.string('b')) });
export const tree = <unmarshaller><color name="tint" description="Fill" /></unmarshaller>;`;
for (const stripDocs of [false, true]) {
  const options: Options = { stripDocs };
  const compiled = transformSync(source, {
    plugins: [[plugin, options]],
    parserOpts: { plugins: ['jsx'] },
    configFile: false,
  });
  // Only a module with no import left can be loaded from a data URL.
  print(
    `the Babel plugin, stripDocs ${stripDocs}`,
    await import(`data:text/javascript,${encodeURIComponent(`${compiled?.code}`)}`),
  );
}
