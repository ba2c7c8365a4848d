import { propsLookup, useExplain } from '@unmarshal/react';
import { Chart } from '../chart/Chart.tsx';
import { type ChartProps, schema } from '../chart/schema/index.ts';
import { type IssueMessages, Issues } from './Issues.tsx';

/** The chart, and below it what it could not use. */
export function ChartWithIssues({ messages, ...props }: ChartProps & { messages?: IssueMessages | undefined }) {
  const { issues } = useExplain(schema, propsLookup(props));
  return (
    <div className="chart-with-issues">
      <Chart {...props} />
      <Issues issues={issues} messages={messages} />
    </div>
  );
}
