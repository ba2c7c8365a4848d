import { propsLookup, useExplain } from '@unmarshal/react';
import { Chart } from '../chart/Chart.tsx';
import { type ChartProps, schema } from '../chart/schema/index.ts';
import { Issues } from './Issues.tsx';

/** The chart, and below it what it could not use. */
export function ChartWithIssues(props: ChartProps) {
  const { issues } = useExplain(schema, propsLookup(props));
  return (
    <div>
      <Chart {...props} />
      <Issues issues={issues} />
    </div>
  );
}
