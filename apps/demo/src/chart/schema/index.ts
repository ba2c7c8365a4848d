import type { Config, Props } from '@unmarshal/core';
import { colors, fonts, frame, spacing } from './appearance.ts';
import { data, numbers } from './data.ts';
import { axes, grid, target } from './guides.ts';
import { bars, kind, line, motion } from './marks.ts';
import { footer, labels, legend, title } from './text.ts';

/** Every setting of the chart. */
export const schema = {
  kind,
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

/** The chart's settings once resolved. */
export type ChartConfig = Config<typeof schema>;

/** Any of the chart's settings, as props. */
export type ChartProps = Props<typeof schema>;
