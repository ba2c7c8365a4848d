import type { LayerProps } from './layout.ts';

/** The lines and bands behind the data. */
export function Grid({ config: { grid, colors }, layout }: LayerProps) {
  const { rows, ticks, left, right, top, bottom, band, x, y } = layout;
  const color = colors.grid ?? 'var(--chart-faint)';
  const across = grid.horizontal ? ticks.map((tick) => `M${left},${y(tick)}H${right}`) : [];
  const down = grid.vertical ? rows.map((_, index) => `M${x(index)},${top}V${bottom}`) : [];
  const bands = rows.map((_, index) => (index % 2 ? `M${left + band * index},${top}h${band}V${bottom}h${-band}Z` : ''));
  return (
    <g>
      {grid.bands && <path d={bands.join('')} style={{ fill: color }} opacity={0.5} />}
      <path
        d={[...across, ...down].join('')}
        style={{ stroke: color }}
        strokeWidth={grid.width}
        strokeDasharray={grid.dash.join(' ')}
      />
    </g>
  );
}

/** The categories along the bottom. */
export function CategoryAxis({ config: { axes, colors, fonts }, layout }: LayerProps) {
  const { rows, left, right, bottom, band, height, nameWidth, x } = layout;
  const { show, angle, line, title } = axes.x;
  const room = angle < 20 ? nameWidth + 4 : fonts.size * 1.6;
  const every = Math.max(axes.x.every, Math.ceil(room / band));
  const named = show ? rows.map((row, index) => ({ row, at: x(index) })).filter((_, index) => index % every === 0) : [];
  const marks = named.map(({ at }) => `M${at},${bottom}v${axes.tickLength}`).join('');
  return (
    <g className="chart-quiet" textAnchor="middle">
      <path d={marks + (line ? `M${left},${bottom}H${right}` : '')} style={{ stroke: colors.axis ?? 'currentColor' }} />
      {named.map(({ row, at }) => (
        <text
          key={row.id}
          transform={`translate(${at} ${bottom + axes.tickLength + fonts.size * 0.8}) rotate(${-angle})`}
          dy="0.35em"
          textAnchor={angle ? 'end' : 'middle'}
        >
          {row.category}
        </text>
      ))}
      {title && (
        <text x={(left + right) / 2} y={height} dy="-0.3em">
          {title}
        </text>
      )}
    </g>
  );
}

/** The scale of values at one side. */
export function ValueAxis({ config: { axes, fonts }, layout }: LayerProps) {
  const { ticks, left, right, top, bottom, width, format, y } = layout;
  const { show, side, title } = axes.y;
  const onLeft = side === 'left';
  const titleAt = onLeft ? fonts.size : width - fonts.size;
  return (
    <g className="chart-quiet">
      {show &&
        ticks.map((tick) => (
          <text
            key={tick}
            x={onLeft ? left - 8 : right + 8}
            y={y(tick)}
            dy="0.35em"
            textAnchor={onLeft ? 'end' : 'start'}
          >
            {format(tick)}
          </text>
        ))}
      {title && (
        <text
          transform={`translate(${titleAt} ${(top + bottom) / 2}) rotate(${onLeft ? -90 : 90})`}
          textAnchor="middle"
        >
          {title}
        </text>
      )}
    </g>
  );
}

/** The target line and its label. */
export function Target({ config: { target, colors }, layout: { left, right, y } }: LayerProps) {
  if (target.value === undefined) return null;
  const at = y(target.value);
  return (
    <g>
      <path
        d={`M${left},${at}H${right}`}
        style={{ stroke: colors.target }}
        strokeWidth={1.5}
        strokeDasharray={target.dash.join(' ')}
      />
      <text x={left + 2} y={at - 6}>
        {target.label}
      </text>
    </g>
  );
}
