import { useState } from 'react';
import { PricingTable } from '@/configurable/pricing-table';
import { plans } from '@/plans';

export function Pricing() {
  const [checkoutId, setCheckoutId] = useState<string>();
  return (
    <section id="pricing" className="pt-14">
      <h2 className="text-3xl font-bold tracking-tight md:text-4xl">A plan for every windowsill</h2>
      <p className="mt-3 mb-8 text-lg text-muted-foreground">Sensors are included. Send them back whenever you like.</p>
      <PricingTable plans={plans} onCheckout={setCheckoutId} />
      <p role="status" className="mt-6 min-h-12 text-center text-muted-foreground">
        {checkoutId && `A real shop would now open the checkout for ${checkoutId}.`}
      </p>
    </section>
  );
}
