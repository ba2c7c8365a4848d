import { useState } from 'react';
import { flags, type Served, serve } from './flag-service.ts';

/** The dashboard of the simulated flag service. It talks to the provider only, never to the chart. */
export function Flags() {
  const [served, setServed] = useState<Served>({});
  function change(key: string, variant: string) {
    const next = { ...served, [key]: variant };
    setServed(next);
    serve(next);
  }
  return (
    <section className="tool" aria-labelledby="flags-heading">
      <h2 id="flags-heading">Flag service</h2>
      <p>Simulated in this tab with OpenFeature. A flag arrives at once, but the link wins.</p>
      <div className="flags">
        {Object.entries(flags).map(([key, variants]) => (
          <label key={key}>
            <code>{key}</code>
            <select name={key} value={served[key] ?? ''} onChange={(event) => change(key, event.target.value)}>
              <option value="">Off</option>
              {Object.keys(variants).map((variant) => (
                <option key={variant}>{variant}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
    </section>
  );
}
