import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { Button } from '../button/Button.js';
import { Card } from './Card.js';
import { schema } from './schema.js';

const config = configMeta(schema);
const meta = {
  component: Card,
  tags: ['autodocs'],
  ...config,
  argTypes: { ...config.argTypes, heading: { control: 'text' }, icon: { control: 'text' } },
  args: {
    ...config.args,
    width: '22rem',
    icon: '★',
    heading: 'Team plan',
    children: 'Shared dashboards and a year of history, for up to ten people.',
  },
} satisfies Meta<typeof Card>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Light: Story = {};
export const Dark: Story = { args: { theme: 'dark' } };
export const WithButton: Story = {
  render: ({ children, ...args }) => (
    <Card {...args}>
      <p>{children}</p>
      <Button width="100%" theme={args.theme}>
        Start a trial
      </Button>
    </Card>
  ),
};
