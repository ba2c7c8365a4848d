import type { Meta, StoryObj } from '@storybook/react-vite';
import { builder, type Props } from '@unmarshal/core';
import { configMeta } from '@unmarshal/storybook';
import { dash } from './chart/schema/dash.ts';

const schema = {
  title: builder.string('title', { exampleValue: 'Hello', description: 'Text, in which <b>tags</b> and *stars* stay' }),
  open: builder.boolean('open', { defaultValue: false, description: 'A switch' }),
  count: builder.number('count', { description: 'A number with no default' }),
  day: builder.date('day', { description: 'A date' }),
  columns: builder.number('columns', { of: [1, 2, 3], defaultValue: 1, description: 'One of some numbers' }),
  ratio: builder.string('ratio', { of: ['4:3', '16:9'], control: 'radio', description: 'One of some texts' }),
  sides: builder.list('sides', { of: ['top', 'left', 'right'], defaultValue: ['top'], description: 'Several choices' }),
  points: builder.list('points', { item: 'number', description: 'A list' }),
  extra: builder.object('extra', { description: 'Any JSON object' }),
  line: builder.holder({
    color: builder.color('line_color', { defaultValue: '#6366f1', description: 'A colour' }),
    width: builder.number('line_width', { defaultValue: 0, min: 0, max: 10, step: 1, description: 'A bounded number' }),
    dash: dash('line_dash', { defaultValue: [6, 4], description: 'A custom type: solid, dashed, dotted or 8-4' }),
  }),
  pattern: builder.string('pattern', {
    readmeDefaultValue: 'a|b',
    description: 'See https://example.com/a_b-c?d=1&e=2#f, or [the guide](https://example.com/my_guide)',
  }),
  token: builder.string('token', {
    secret: true,
    defaultValue: 'sample-token',
    description: 'A secret, which gets no control',
  }),
};

function ShowProps(props: Props<typeof schema>) {
  const shown = { ...props, day: props.day && `Date ${props.day.toISOString()}` };
  return <pre data-testid="props">{JSON.stringify(shown, null, 2)}</pre>;
}

/** A control of each kind, and the props that they give. */
const meta = {
  title: 'Controls',
  component: ShowProps,
  tags: ['autodocs'],
  ...configMeta(schema),
} satisfies Meta<typeof ShowProps>;
export default meta;

export const EveryKind: StoryObj<typeof meta> = {};
