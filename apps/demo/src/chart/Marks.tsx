import type { CSSProperties } from 'react';
import { type LayerProps, widestText } from './layout.ts';
import type { ChartConfig } from './schema/index.ts';
import { MAIN, peakOf, type Series } from './series.ts';

type Point = { x: number; y: number };

function entrance({ effect, duration, easing, delay, stagger }: ChartConfig['motion'], index: number): CSSProperties {
  if (effect === 'none') return {};
  return {
    '--chart-entrance': `chart-${effect} ${duration}ms ${easing} ${delay + stagger * index}ms both`,
  } as CSSProperties;
}

function barWidth({ config, layout }: LayerProps): number {
  return (layout.band * (1 - config.bars.gap / 100)) / layout.series.length;
}

function pointsOf({ config, layout }: LayerProps, series: Series) {
  const { rows, x, y } = layout;
  const peak = peakOf(rows, series.id);
  const slot = layout.series.indexOf(series) - (layout.series.length - 1) / 2;
  const shift = config.kind === 'bar' ? slot * barWidth({ config, layout }) : 0;
  return rows.flatMap((row, index) => {
    const value = row.values[series.id];
    if (value === undefined) return [];
    const fill = (series.id === MAIN && row === peak && config.colors.peak) || series.color;
    const style = { fill, ...entrance(config.motion, index) };
    return [{ row, value, style, x: x(index) + shift, y: y(value) }];
  });
}

function pathThrough(points: Point[], curve: ChartConfig['line']['curve']): string {
  const segments = points.map(({ x, y }, index) => {
    const previous = points[index - 1];
    if (!previous) return `M${x},${y}`;
    const middle = (previous.x + x) / 2;
    if (curve === 'smooth') return `C${middle},${previous.y} ${middle},${y} ${x},${y}`;
    return curve === 'step' ? `H${middle}V${y}H${x}` : `L${x},${y}`;
  });
  return segments.join('');
}

/** One series as bars. */
export function Bars({ series, ...layer }: LayerProps & { series: Series }) {
  const { radius, opacity } = layer.config.bars;
  const width = barWidth(layer) * 0.92;
  const zero = layer.layout.y(0);
  return pointsOf(layer, series).map(({ row, x, y, style }) => (
    <rect
      key={row.id}
      className="chart-mark"
      style={style}
      x={x - width / 2}
      y={Math.min(y, zero)}
      width={width}
      height={Math.abs(zero - y)}
      rx={Math.min(radius, width / 2)}
      fillOpacity={opacity}
    />
  ));
}

/** One series as dots, joined and filled as the kind asks. */
export function Line({ series, ...layer }: LayerProps & { series: Series }) {
  const { kind, line, motion } = layer.config;
  const points = pointsOf(layer, series);
  const [first] = points;
  if (!first) return null;
  const path = pathThrough(points, line.curve);
  return (
    <g>
      <g className="chart-mark" style={entrance(motion, 0)}>
        {kind === 'area' && (
          <path
            d={`${path}V${layer.layout.y(0)}H${first.x}Z`}
            style={{ fill: series.color }}
            fillOpacity={line.areaOpacity}
          />
        )}
        {kind !== 'dots' && (
          <path
            d={path}
            fill="none"
            style={{ stroke: series.color }}
            strokeWidth={line.width}
            strokeDasharray={line.dash.join(' ')}
            strokeLinejoin="round"
          />
        )}
      </g>
      {points.map(({ row, x, y, style }) => (
        <circle key={row.id} className="chart-mark" style={style} cx={x} cy={y} r={line.pointSize / 2} />
      ))}
    </g>
  );
}

/** The values written above one series, and the notes above the main one. */
export function Labels({ series, ...layer }: LayerProps & { series: Series }) {
  const { kind, labels, fonts, motion } = layer.config;
  const { rows, band, format } = layer.layout;
  const peak = peakOf(rows, series.id);
  const points = pointsOf(layer, series);
  const texts = points.map(({ value }) => format(value));
  const every = Math.ceil(widestText(texts, fonts.labelSize) / band);
  return points.map(({ row, value, x, y }, index) => {
    const wanted = { all: index % every === 0, peak: row === peak, ends: index === 0 || index === points.length - 1 };
    const labelled = labels.show && wanted[labels.points];
    const above = (kind === 'bar' ? Math.min(y, layer.layout.y(0)) : y) - labels.offset;
    return (
      <g key={row.id} className="chart-mark" style={entrance(motion, index)} textAnchor="middle">
        {labelled && (
          <text x={x} y={above} fontSize={fonts.labelSize} fontWeight={600}>
            {format(value)}
          </text>
        )}
        {series.id === MAIN && row.note && (
          <text x={x} y={above - (labelled ? fonts.labelSize + 3 : 0)} fontStyle="italic">
            {row.note}
          </text>
        )}
      </g>
    );
  });
}
