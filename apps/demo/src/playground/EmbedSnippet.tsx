import { toUrl } from '@unmarshal/core';
import { useUnmarshal } from '@unmarshal/react';
import { schema } from '../chart/schema/index.ts';

/** Room for the title, the legend and the footer around the plot. */
const CAPTIONS_HEIGHT = 150;

/** The HTML that puts the chart, as it looks now, on another site. */
export function EmbedSnippet() {
  const config = useUnmarshal(schema);
  const address = toUrl(new URL('embed.html', location.href), schema, config);
  const height = config.spacing.height + 2 * config.spacing.padding + CAPTIONS_HEIGHT;
  const html = `<iframe src="${address.replaceAll('&', '&amp;')}" title="Chart" width="100%" height="${height}" style="border: 0"></iframe>`;
  return (
    <section className="tool" aria-labelledby="embed-heading">
      <h2 id="embed-heading">Embed</h2>
      <p>
        Paste this into any page to show the chart as it looks now, or <a href={address}>open the bare chart</a>.
      </p>
      <textarea aria-label="Embed code" rows={3} value={html} readOnly onFocus={(event) => event.target.select()} />
    </section>
  );
}
