// The module that the snippets were made from, with `unmarshal site program/site.tsx`.
import type { ReactElement } from 'react';
import type { TableConfig } from './schema.js';

export { pricing as schema } from './schema.js';

export default function PricingTable(config: TableConfig): ReactElement {
  const { title, colors, head, billing, discount, compact, seats, width, fade, ends, since, shape, tags, notes } =
    config;
  const facts = { billing, discount, compact, seats, width, fade, ends, since, shape, tags, notes };
  return (
    <section aria-label="Pricing" style={{ color: colors.text }}>
      <h2 style={{ fontSize: head.size }}>{title}</h2>
      <p>{JSON.stringify(facts)}</p>
      <ul>
        {config.plans.map(({ name, price, look, tiers = [] }) => (
          <li key={name} style={{ background: look.background }}>
            {name} costs {price}
            {tiers.map((tier) => `, ${tier.off}% off from ${tier.seats} seats`)}
          </li>
        ))}
      </ul>
    </section>
  );
}
