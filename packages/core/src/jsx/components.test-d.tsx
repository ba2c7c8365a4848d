/** @jsxImportSource @unmarshal/core */
import {
  day as Day,
  duration as Duration,
  cssLength as Length,
  records as Records,
  defineSchema as Schema,
} from '@unmarshal/core';

export const good = (
  <Schema namespace="chart" when={{ size: { kind: 'bar' } }} defaults={{ gap: (config) => config.size }}>
    <Length name="width" prop="size" defaultValue="100%" />
    <Duration name="delay" unit="s" max={5} />
    <holder name="axis" label="Value axis" />
    <list name="days" item={Day} separator={null} maxItems={3} />
    <Records name="series" maxItems={8} defaultValue={[{ name: 'Sales' }]}>
      <string name="name" of={['a']} labels={{ a: 'A' }} aliases={{ b: 'a' }} />
    </Records>
  </Schema>
);

// @ts-expect-error a default of the wrong type
<Duration name="delay" defaultValue="1s" />;
// @ts-expect-error no key
<Day />;
<Records name="plans" id="slug">
  <string name="slug" />
</Records>;
// @ts-expect-error an option that records do not have
<Records name="series" min={1} />;
// @ts-expect-error a misspelt option
<Schema namspace="chart" />;
