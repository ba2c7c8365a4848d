import { toQuery } from '@unmarshal/core';
import { useUnmarshal } from '@unmarshal/react';
import { schema } from '../chart/schema/index.ts';

/** Leads to the pages that `unmarshal site` made, with the chart as it looks now, flags included. */
export function Embed() {
  const query = toQuery(schema, useUnmarshal(schema));
  return (
    <section className="tool" aria-labelledby="embed-heading">
      <h2 id="embed-heading">Embed</h2>
      <p>
        <a href={`./share.html?${query}`}>Get a snippet</a> that shows this chart on any page, or{' '}
        <a href={`./embed.html?${query}`}>open the bare chart</a>. Both pages come from <code>unmarshal site</code>.
      </p>
    </section>
  );
}
