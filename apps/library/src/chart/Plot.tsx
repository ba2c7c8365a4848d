import { type ReactElement, useId } from 'react';
import { Area, Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis, type YAxisProps } from 'recharts';
import type { ChartConfig } from './config.js';

interface Series {
  id: string;
  name: string;
  values: readonly number[];
  color: string | undefined;
}

const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** An end that is not set follows the values, but never crosses the other end, which would turn the axis over. */
function domainOf({ min, max }: ChartConfig['axis'], series: Series[]): YAxisProps['domain'] {
  const risesAboveMin = min === undefined || series.some(({ values }) => values.some((value) => value > min));
  if (max === undefined && risesAboveMin) return [min ?? 0, 'auto'];
  return ([lowest, highest]) => {
    const low = min ?? Math.min(lowest, 0);
    const high = max ?? highest;
    if (low < high) return [low, high];
    return min === undefined ? [high - 1, high] : [low, low + 1];
  };
}

/** Draws the axes and the series with recharts. */
export function Plot({ config, series }: { config: ChartConfig; series: Series[] }): ReactElement {
  const { kind, labels, axis, colors } = config;
  const fade = useId();
  // Rows go by number, since labels may repeat or run out.
  const labelAt = (at: unknown) => labels[Number(at)] ?? String(Number(at) + 1);
  const length = Math.max(labels.length, ...series.map(({ values }) => values.length));
  const rows = Array.from({ length }, (_, at) => ({
    at,
    ...Object.fromEntries(series.map(({ id, values }) => [id, values[at]])),
  }));
  const ruler = { axisLine: false, tickLine: false, tickMargin: 8, tick: { fill: colors.text, opacity: 0.75 } };

  function draw({ id, name, values, color }: Series) {
    const mark = { dataKey: id, name, unit: axis.unit, isAnimationActive: false };
    const stackId = config.stacked ? 'stack' : undefined;
    if (kind === 'bar')
      return <Bar key={id} {...mark} stackId={stackId} fill={color} radius={stackId ? 0 : 4} maxBarSize={48} />;

    const line = {
      ...mark,
      type: config.curved ? ('monotone' as const) : ('linear' as const),
      stroke: color,
      strokeWidth: 2.5,
      // One value alone makes no line.
      dot: (values.length === 1 || (kind === 'line' && length <= 24)) && { r: 3.5, fill: colors.background },
      activeDot: { r: 5, stroke: colors.background },
    };
    if (kind === 'area') return <Area key={id} {...line} stackId={stackId} fill={`url(#${fade}${id})`} />;
    return <Line key={id} {...line} />;
  }

  return (
    <ComposedChart
      responsive
      className="ui-chart-plot"
      data={rows}
      title={config.title}
      stackOffset="sign"
      margin={{ top: 8, right: 12 }}
    >
      <defs>
        {series.map(({ id, color }) => (
          <linearGradient key={id} id={fade + id} x2={0} y2={1}>
            <stop stopColor={color} stopOpacity={0.4} />
            <stop offset={1} stopColor={color} stopOpacity={0.03} />
          </linearGradient>
        ))}
      </defs>
      <CartesianGrid vertical={false} stroke={colors.grid} />
      <XAxis {...ruler} dataKey="at" tickFormatter={labelAt} scale={kind === 'bar' ? 'band' : 'point'} />
      <YAxis
        {...ruler}
        width="auto"
        domain={domainOf(axis, series)}
        allowDataOverflow={axis.min !== undefined || axis.max !== undefined}
        tickFormatter={(value: number) => short.format(value) + axis.unit}
      />
      <Tooltip
        cursor={{ stroke: colors.grid }}
        separator=": "
        labelFormatter={labelAt}
        itemSorter="dataKey"
        contentStyle={{ background: colors.background, borderColor: colors.grid, borderRadius: 8 }}
      />
      {series.map(draw)}
    </ComposedChart>
  );
}
