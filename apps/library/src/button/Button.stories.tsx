import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { fn } from 'storybook/test';
import { Button } from './Button.js';
import { schema } from './schema.js';

const config = configMeta(schema);
const meta = {
  component: Button,
  tags: ['autodocs'],
  ...config,
  argTypes: { ...config.argTypes, icon: { control: 'text' } },
  args: { ...config.args, children: 'Save changes', onClick: fn() },
} satisfies Meta<typeof Button>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Solid: Story = {};
export const Soft: Story = { args: { variant: 'soft', icon: '✓' } };
export const Outline: Story = { args: { variant: 'outline', icon: '→', iconSide: 'end', children: 'Next step' } };
export const Disabled: Story = { args: { disabled: true } };
export const Dark: Story = { args: { theme: 'dark' }, globals: { backgrounds: { value: 'dark' } } };
