import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';

/** The flags on offer, by the chart's keys, each with its named variants. */
export const flags: Record<string, Record<string, string | number | boolean>> = {
  kind: { line: 'line', area: 'area', 'pie (a mistake)': 'pie' },
  series_color: { teal: '#0d9488', orange: '#ea580c', pink: '#db2777' },
  target: { '50': 50, '70': 70 },
  show_legend: { true: true, false: false },
};

/** The variant that each flag serves. A flag with none is off. */
export type Served = Record<string, string>;

function configurationOf(served: Served) {
  const entries = Object.entries(flags).flatMap(([key, variants]) => {
    const defaultVariant = served[key];
    return defaultVariant ? [[key, { variants, defaultVariant, disabled: false }]] : [];
  });
  return Object.fromEntries(entries);
}

const provider = new InMemoryProvider(configurationOf({}));
OpenFeature.setProvider(provider);

/** An ordinary OpenFeature client. With a real service, only the provider would differ. */
export const client = OpenFeature.getClient();

/** Does what saving in a flag service's dashboard would. */
export function serve(served: Served): void {
  provider.putConfiguration(configurationOf(served));
}
