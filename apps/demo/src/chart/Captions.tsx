import type { ChartConfig } from './schema/index.ts';
import { toSeries } from './series.ts';

/** The title and subtitle. */
export function Title({ config: { title, fonts, colors } }: { config: ChartConfig }) {
  if (!title.show) return null;
  const style = {
    color: colors.title,
    fontSize: fonts.titleSize,
    fontWeight: fonts.titleBold ? 700 : 400,
    textTransform: title.uppercase ? 'uppercase' : 'none',
  } as const;
  return (
    <figcaption style={{ textAlign: title.align }}>
      <div className="chart-title" style={style}>
        {title.text}
      </div>
      <div className="chart-quiet chart-subtitle">{title.subtitle}</div>
    </figcaption>
  );
}

/** The name and colour of each series. */
export function Legend({ config }: { config: ChartConfig }) {
  const { show, align, marker, markerSize } = config.legend;
  if (!show) return null;
  const shape = {
    width: markerSize,
    height: marker === 'line' ? 3 : markerSize,
    borderRadius: marker === 'circle' ? '50%' : 1,
  };
  return (
    <ul className="chart-legend" style={{ justifyContent: align }}>
      {toSeries(config).map(({ id, name, color }) => (
        <li key={id}>
          <span style={{ ...shape, background: color }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

/** The data's source and date. */
export function Footer({ config: { footer, numbers } }: { config: ChartConfig }) {
  const { source, link, updated } = footer;
  if (!source && !link && !updated) return null;
  return (
    <div className="chart-footer chart-quiet">
      {link ? (
        <a href={link} rel="noreferrer">
          {source?.trim() || 'Source'}
        </a>
      ) : (
        source && <span>{source}</span>
      )}
      {updated && (
        <span>Updated {updated.toLocaleDateString(numbers.locale, { dateStyle: 'medium', timeZone: 'UTC' })}</span>
      )}
    </div>
  );
}
