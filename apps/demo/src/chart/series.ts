import type { ChartConfig } from './schema/index.ts';

/** One position on the category axis. A series shorter than the other has no value there. */
export interface Row {
  id: number;
  category: string;
  note: string | undefined;
  main: number | undefined;
  compare: number | undefined;
}

/** One of the two series. */
export interface Series {
  id: 'main' | 'compare';
  name: string;
  color: string;
}

/** The rows to draw: cut to the limit, sorted, then totalled. */
export function toRows({ values, compare, categories, notes, limit, sort, cumulative }: ChartConfig['data']): Row[] {
  const noteOf = new Map(Object.entries(notes ?? {}));
  const length = Math.min(limit, Math.max(values.length, compare.length));
  const rows = Array.from({ length }, (_, id): Row => {
    const category = categories[id] ?? String(id + 1);
    return { id, category, note: noteOf.get(category), main: values[id], compare: compare[id] };
  });
  if (sort !== 'none') rows.sort((a, b) => ((a.main ?? 0) - (b.main ?? 0)) * (sort === 'ascending' ? 1 : -1));
  if (cumulative) {
    const totals = { main: 0, compare: 0 };
    for (const row of rows) {
      for (const id of ['main', 'compare'] as const) {
        if (row[id] === undefined) continue;
        totals[id] += row[id];
        row[id] = totals[id];
      }
    }
  }
  return rows;
}

/** The series that have data, the main one first. */
export function toSeries({ data, colors }: ChartConfig): Series[] {
  const series: Series[] = [];
  if (data.values.length > 0) series.push({ id: 'main', name: data.name, color: colors.series });
  if (data.compare.length > 0) series.push({ id: 'compare', name: data.compareName, color: colors.compare });
  return series;
}
