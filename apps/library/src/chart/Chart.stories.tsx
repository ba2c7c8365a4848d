import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { Chart, schema } from './Chart.js';

const meta = { component: Chart, tags: ['autodocs'], ...configMeta(schema) } satisfies Meta<typeof Chart>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Default: Story = {};
export const Dark: Story = { args: { title: 'Orders by month', theme: 'dark' } };
export const Lines: Story = {
  args: {
    title: 'Mean temperature',
    kind: 'line',
    axis: { unit: '°C' },
    series: [
      { name: 'Coast', values: [9, 10, 12, 15, 18, 22] },
      { name: 'Hills', values: [-4, -3, 2, 7, 12, 16], color: '#d97706' },
    ],
  },
};
export const Bars: Story = {
  args: {
    title: 'Visits by device',
    kind: 'bar',
    labels: ['Q1', 'Q2', 'Q3', 'Q4'],
    series: [
      { name: 'Phone', values: [4200, 5100, 6400, 7900] },
      { name: 'Desktop', values: [3800, 3600, 3900, 4300] },
      { name: 'Tablet', values: [900, 1100, 1000, 1400] },
    ],
  },
};
