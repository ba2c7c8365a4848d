'use client';
import { useProps } from '@unmarshal/react';
import type { ComponentProps, ReactElement } from 'react';
import { styled } from '../styled.js';
import type { ChartProps as Settings } from './config.js';
import { Plot } from './Plot.js';
import { schema } from './schema.js';
import './chart.css';

// With the component, this makes the module all that a tool needs.
export { schema };

export interface ChartProps extends Settings, Omit<ComponentProps<'figure'>, keyof Settings | 'children'> {}

/** Lines, areas or bars. It takes every prop of a `<figure>` too. */
export function Chart(props: ChartProps): ReactElement {
  const [config, rest] = useProps(schema, props);
  const { palette, ...colors } = config.colors;
  const series = config.series.map(({ name, values, color }, at) => ({
    id: `series-${at}`,
    name: name || `Series ${at + 1}`,
    values,
    color: color ?? palette[at % palette.length],
  }));

  return (
    <figure {...rest} {...styled('ui-chart', { ...config.size, ...colors }, rest)}>
      <figcaption className="ui-chart-caption">
        {config.title && <span className="ui-chart-title">{config.title}</span>}
        {config.legend && (
          <ul className="ui-chart-legend">
            {series.map(({ id, name, color }) => (
              <li key={id}>
                <span className="ui-chart-swatch" style={{ background: color }} />
                {name}
              </li>
            ))}
          </ul>
        )}
      </figcaption>
      <Plot config={config} series={series} />
    </figure>
  );
}
