import { toScale } from './scale.ts';
import type { ChartConfig } from './schema/index.ts';
import { toRows, toSeries } from './series.ts';

/** What each layer of the plot is drawn from. */
export interface LayerProps {
  config: ChartConfig;
  layout: ReturnType<typeof toLayout>;
}

/** Estimates the width of the longest text, which saves drawing once just to measure. */
export function widestText(texts: string[], fontSize: number): number {
  return Math.max(0, ...texts.map((text) => text.length)) * fontSize * 0.6;
}

function numberWriter({ locale, notation, decimals, prefix, suffix }: ChartConfig['numbers']) {
  const digits =
    decimals === undefined
      ? { maximumSignificantDigits: notation === 'standard' ? 12 : 4 }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const { format } = new Intl.NumberFormat(locale, { notation, ...digits });
  return (value: number) => prefix + format(value) + suffix;
}

/** Works out where everything goes in a plot of the given width. */
export function toLayout(config: ChartConfig, width: number) {
  const { axes, fonts, labels, spacing, target } = config;
  const rows = toRows(config);
  const format = numberWriter(config.numbers);
  const values = [...rows.flatMap((row) => row.values), target.value].filter((value) => value !== undefined);
  const scale = toScale(values, axes.y);

  const lineHeight = fonts.size * 1.5;
  const scaleWidth = axes.y.show ? Math.min(widestText(scale.ticks.map(format), fonts.size) + 10, width / 3) : 0;
  const gutter = scaleWidth + (axes.y.title ? lineHeight : 0);
  const names = rows.map((row) => row.category);
  const nameWidth = widestText(names, fonts.size);
  const slant = Math.min(Math.sin((axes.x.angle * Math.PI) / 180) * nameWidth, spacing.height / 4);
  const below = axes.tickLength + (axes.x.show ? lineHeight + slant : 0) + (axes.x.title ? lineHeight : 0);
  const above =
    (labels.show ? fonts.labelSize + labels.offset : fonts.size) + (rows.some((row) => row.note) ? lineHeight : 0);

  const left = axes.y.side === 'left' ? gutter : 0;
  const right = left + Math.max(1, width - gutter);
  const bottom = Math.max(above + 1, spacing.height - below - 4);
  const band = (right - left) / Math.max(1, rows.length);

  return {
    rows,
    series: toSeries(config),
    ticks: scale.ticks,
    format,
    width,
    height: spacing.height,
    left,
    right,
    top: above,
    bottom,
    band,
    nameWidth,
    x: (index: number) => left + band * (index + 0.5),
    y: (value: number) => {
      const share = (value - scale.bottom) / (scale.top - scale.bottom);
      return bottom - Math.min(1, Math.max(0, share)) * (bottom - above);
    },
  };
}
