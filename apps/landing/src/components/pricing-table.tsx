import { Button } from '@/components/ui/button';
import { cn } from '@/lib/utils';

export interface Plan {
  /** Identifies the plan. */
  slug: string;
  /** The plan's heading. */
  name: string;
  /** The price for one month. */
  price: number;
  /** What the plan includes. */
  features: string[];
  /** The picture above the name. */
  image: string;
  /** The payment provider's id for the plan. */
  checkoutId: string;
  /** Highlights the plan. */
  featured?: boolean;
}

interface PricingTableProps {
  /** The plans, in the order shown. */
  plans: Plan[];
  /** The ISO 4217 code of the prices' currency. */
  currency?: string;
  /** The language tag that decides how prices are written. */
  locale?: string;
  /** The label on a highlighted plan. */
  badge?: string;
  /** Shows each plan's picture. */
  showImages?: boolean;
  /** Called with the plan's checkout id when a visitor chooses a plan. */
  onCheckout?: (checkoutId: string) => void;
}

export function PricingTable({
  plans,
  currency = 'USD',
  locale = 'en-US',
  badge = 'Most popular',
  showImages = true,
  onCheckout,
}: PricingTableProps) {
  const prices = new Intl.NumberFormat(locale, { style: 'currency', currency, trailingZeroDisplay: 'stripIfInteger' });
  return (
    <div className="grid gap-6 md:auto-cols-fr md:grid-flow-col">
      {plans.map((plan) => (
        <article
          key={plan.slug}
          aria-label={plan.name}
          className={cn(
            'flex flex-col rounded-3xl border bg-card p-6 wrap-anywhere',
            plan.featured && 'border-primary shadow-xl ring-1 shadow-primary/10 ring-primary',
          )}
        >
          {showImages && (
            <img src={plan.image} alt="" className="mb-6 h-36 w-full rounded-2xl bg-muted object-contain" />
          )}
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h3 className="text-xl font-bold">{plan.name}</h3>
            {plan.featured && (
              <span className="rounded-full bg-muted px-3 py-1 text-xs font-semibold text-primary">{badge}</span>
            )}
          </div>
          <p className="mt-3 text-muted-foreground">
            <data value={plan.price} className="text-4xl font-bold tracking-tight text-foreground">
              {prices.format(plan.price)}
            </data>{' '}
            a month
          </p>
          <ul className="my-6 grow space-y-3">
            {plan.features.map((feature) => (
              <li key={feature} className="flex gap-3">
                <svg aria-hidden="true" viewBox="0 0 20 20" className="mt-0.5 size-5 shrink-0 fill-none stroke-primary">
                  <path d="M4 10.5l4 4 8-9" strokeWidth={2} strokeLinecap="round" strokeLinejoin="round" />
                </svg>
                {feature}
              </li>
            ))}
          </ul>
          <Button variant={plan.featured ? 'solid' : 'outline'} onClick={() => onCheckout?.(plan.checkoutId)}>
            Choose {plan.name}
          </Button>
        </article>
      ))}
    </div>
  );
}
