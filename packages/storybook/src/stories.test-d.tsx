import {
  type ArgTypes,
  type Decorator,
  __definePreview as definePreview,
  type Meta,
  type StoryObj,
} from '@storybook/react';
import { builder, type Props } from '@unmarshal/core';
import { configMeta, fromArgs, toArgs } from '@unmarshal/storybook';
import * as unmarshal from '@unmarshal/storybook/preview';
import { expectTypeOf } from 'vitest';

const schema = {
  size: builder.number('size', { of: [1, 2], defaultValue: 1 }),
  colors: builder.holder({ background: builder.color('background_color') }),
};
declare function Card(props: Props<typeof schema> & { onPick(): void }): null;

const meta = { component: Card, ...configMeta(schema) } satisfies Meta<typeof Card>;
type Story = StoryObj<typeof meta>;
const onPick = () => {};

export const annotated: Meta<typeof Card> = { component: Card, ...configMeta(schema) };
export const parts: { argTypes: ArgTypes; decorators: Decorator[] } = configMeta(schema);
export const nested: Story = { args: { onPick, size: 2, colors: { background: 'red' } } };
export const flat: Story = { args: { onPick, ...toArgs(schema, { colors: { background: 'red' } }) } };
// @ts-expect-error 3 is not a member
export const wrongMember: Story = { args: { onPick, size: 3 } };
// @ts-expect-error a colour is text
export const wrongType: Story = { args: { onPick, colors: { background: 1 } } };
// @ts-expect-error the schema does not supply the component's other props
export const missing: Story = { args: { size: 2 } };
// @ts-expect-error there is no such field
toArgs(schema, { colors: { border: 'red' } });

expectTypeOf(fromArgs(schema, {})).toEqualTypeOf<Props<typeof schema>>();

const factory = definePreview({ addons: [unmarshal] }).meta({ component: Card, ...configMeta(schema) });
factory.story({ args: { onPick, size: 2, colors: { background: 'red' } } });
// @ts-expect-error 3 is not a member
factory.story({ args: { onPick, size: 3 } });
// @ts-expect-error the schema does not supply the component's other props
factory.story({ args: { size: 2 } });
