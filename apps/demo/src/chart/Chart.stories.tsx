import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { Chart } from './Chart.tsx';
import { schema } from './schema/index.ts';

const meta = { title: 'Chart', component: Chart, tags: ['autodocs'], ...configMeta(schema) } satisfies Meta<
  typeof Chart
>;
export default meta;

export const Bars: StoryObj<typeof meta> = {};

export const DashedLine: StoryObj<typeof meta> = {
  args: { kind: 'line', line: { dash: [8, 4] }, target: { value: 60 }, colors: { theme: 'dark' } },
};

export const Midnight: StoryObj<typeof meta> = {
  args: { palette: 'midnight', series: [{ name: 'Plan', values: [40, 45, 50, 55, 60, 65] }] },
};
