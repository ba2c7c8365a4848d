import type { ChartConfig } from './schema/index.ts';
import { furtherColors } from './series-colors.ts';

/** The place of the main series, which decides the order and the peak, and carries the notes. */
export const MAIN = 0;

/** One position on the category axis. */
export interface Row {
  id: number;
  category: string;
  note: string | undefined;
  /** By the id of the series. One that is shorter than the others has no value here. */
  values: (number | undefined)[];
}

/** The main series, the second, or a further one. */
export interface Series {
  /** Its place among all the series, with or without data. */
  id: number;
  name: string;
  color: string;
  values: readonly number[];
  labelled: boolean;
}

/** The series that have data, the main one first. */
export function toSeries(config: ChartConfig): Series[] {
  const { data, colors } = config;
  const fills = furtherColors(config);
  const all = [
    { name: data.name, color: colors.series, values: data.values, labelled: true },
    { name: data.compareName, color: colors.compare, values: data.compare, labelled: false },
    ...config.series.map((further, index) => ({ ...further, color: fills[index] as string })),
  ];
  return all
    .map((series, id) => ({ ...series, id }))
    .filter(({ values }) => values.length > 0)
    .map((series, place) => ({ ...series, name: series.name ?? `Series ${place + 1}` }));
}

function addUp(rows: Row[]): void {
  const totals: number[] = [];
  for (const { values } of rows) {
    values.forEach((value, id) => {
      if (value === undefined) return;
      totals[id] = (totals[id] ?? 0) + value;
      values[id] = totals[id];
    });
  }
}

/** The rows to draw: cut to the limit, sorted, then totalled. */
export function toRows(config: ChartConfig): Row[] {
  const { values, compare, categories, notes, limit, sort, cumulative } = config.data;
  const lists = [values, compare, ...config.series.map((further) => further.values)];
  const noteOf = new Map(Object.entries(notes ?? {}));
  const length = Math.min(limit, Math.max(...lists.map((list) => list.length)));
  const rows = Array.from({ length }, (_, id): Row => {
    const category = categories[id] ?? String(id + 1);
    return { id, category, note: noteOf.get(category), values: lists.map((list) => list[id]) };
  });
  const direction = sort === 'ascending' ? 1 : -1;
  if (sort !== 'none') rows.sort((a, b) => ((a.values[MAIN] ?? 0) - (b.values[MAIN] ?? 0)) * direction);
  if (cumulative) addUp(rows);
  return rows;
}

/** The first row in which a series is at its highest. */
export function peakOf(rows: Row[], id: number): Row | undefined {
  const highest = Math.max(...rows.map((row) => row.values[id] ?? -Infinity));
  return rows.find((row) => row.values[id] === highest);
}
