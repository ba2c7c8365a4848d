import type { ChartConfig } from './schema/index.ts';

/** Steps of this many degrees never come back to a hue, and keep neighbours far apart. */
const GOLDEN_ANGLE = 137.508;

const spareColor = (index: number): string => `oklch(0.7 0.14 ${((index * GOLDEN_ANGLE) % 360).toFixed(2)})`;

/** The colour of each further series: its own, else the palette's next that is not in use, else a new hue. */
export function furtherColors({ series, colors }: ChartConfig): string[] {
  const inUse = new Set([colors.series, colors.compare, ...series.map(({ color }) => color)]);
  const unused = [...new Set(colors.further)].filter((color) => !inUse.has(color));
  return series.map(({ color }, index) => color ?? unused.shift() ?? spareColor(index));
}
