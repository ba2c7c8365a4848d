import { useLayoutEffect, useRef, useState } from 'react';
import { CategoryAxis, Grid, Target, ValueAxis } from './Guides.tsx';
import { type LayerProps, toLayout } from './layout.ts';
import { Bars, Labels, Line } from './Marks.tsx';
import type { ChartConfig } from './schema/index.ts';

/** Follows the element's width, so that text keeps its size instead of scaling with the drawing. */
function useWidth() {
  const ref = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(480);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}

function describe({ rows, series, format }: LayerProps['layout']): string {
  const sentences = series.map(({ id, name }) => {
    const values = rows.flatMap((row) => {
      const value = row.values[id];
      return value === undefined ? [] : `${row.category} ${format(value)}`;
    });
    return `${name}: ${values.join(', ')}.`;
  });
  return sentences.join(' ') || 'No data';
}

/** The drawing: guides, data and labels. */
export function Plot({ config }: { config: ChartConfig }) {
  const [ref, width] = useWidth();
  const layout = toLayout(config, width);
  const layer = { config, layout };
  const Marks = config.kind === 'bar' ? Bars : Line;
  return (
    <svg ref={ref} className="chart-plot" height={layout.height} role="img" aria-label={describe(layout)}>
      <Grid {...layer} />
      <ValueAxis {...layer} />
      <CategoryAxis {...layer} />
      {/* The key replays the entrance when its settings change. */}
      <g key={JSON.stringify(config.motion)}>
        {[...layout.series].reverse().map((series) => (
          <Marks key={series.id} series={series} {...layer} />
        ))}
        {layout.series
          .filter(({ labelled }) => labelled)
          .map((series) => (
            <Labels key={series.id} series={series} {...layer} />
          ))}
      </g>
      <Target {...layer} />
      {layout.rows.length === 0 && (
        <text x="50%" y="40%" textAnchor="middle">
          No data
        </text>
      )}
    </svg>
  );
}
