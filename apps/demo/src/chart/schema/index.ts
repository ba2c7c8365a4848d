import { type Config, defineSchema, type Props } from '@unmarshal/core';
import { colors, fonts, frame, spacing } from './appearance.ts';
import { data, numbers, series } from './data.ts';
import { axes, grid, target } from './guides.ts';
import { bars, kind, line, motion } from './marks.ts';
import { palette, palettes } from './palettes.ts';
import { footer, labels, legend, title } from './text.ts';

const settings = {
  kind,
  palette,
  series,
  data,
  title,
  axes,
  grid,
  legend,
  labels,
  numbers,
  bars,
  line,
  target,
  footer,
  colors,
  fonts,
  spacing,
  frame,
  motion,
};

const joined = { kind: ['line', 'area'] } as const;

/** Every setting of the chart. */
export const schema = defineSchema(settings, {
  presets: { palette: palettes },
  when: {
    bars: { kind: 'bar' },
    'line.curve': joined,
    'line.width': joined,
    'line.dash': joined,
    'line.pointSize': { kind: ['line', 'area', 'dots'] },
    'line.areaOpacity': { kind: 'area' },
  },
  rules: [
    {
      on: ['axes.y.min', 'axes.y.max'],
      check: ({ axes: { y } }) => (y.min ?? -Infinity) < (y.max ?? Infinity) || 'the minimum must be below the maximum',
    },
  ],
});

/** The chart's settings once resolved. */
export type ChartConfig = Config<typeof schema>;

/** Any of the chart's settings, as props. */
export type ChartProps = Props<typeof schema>;
