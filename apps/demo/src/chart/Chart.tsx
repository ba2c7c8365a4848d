import { propsLookup, useUnmarshal } from '@unmarshal/react';
import { Footer, Legend, Title } from './Captions.tsx';
import { Plot } from './Plot.tsx';
import { type ChartProps, schema } from './schema/index.ts';
import './chart.css';

// With the component, this makes the module all that `unmarshal site` needs. site.ts adds a store.
export { schema };

const typefaces = {
  sans: 'system-ui, sans-serif',
  serif: 'ui-serif, Georgia, serif',
  mono: 'ui-monospace, Menlo, Consolas, monospace',
};

/** A chart of any number of series. Each of its settings can come from a prop or from a provider's lookups. */
export function Chart(props: ChartProps) {
  const config = useUnmarshal(schema, propsLookup(props));
  const { colors, fonts, frame, legend, spacing } = config;
  const style = {
    '--chart-canvas': colors.canvas,
    color: colors.text,
    borderColor: colors.border,
    borderWidth: frame.width,
    borderRadius: frame.radius,
    fontFamily: typefaces[fonts.family],
    fontSize: fonts.size,
    width: spacing.width,
    maxWidth: `min(100%, ${spacing.maxWidth}px)`,
    padding: spacing.padding,
    gap: spacing.gap,
  };
  return (
    <figure className="chart" data-theme={colors.theme} style={style}>
      <Title config={config} />
      {legend.position === 'top' && <Legend config={config} />}
      <Plot config={config} />
      {legend.position === 'bottom' && <Legend config={config} />}
      <Footer config={config} />
    </figure>
  );
}
