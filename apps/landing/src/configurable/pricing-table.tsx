import { builder, image, records } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { PricingTable as BasePricingTable } from '@/components/pricing-table';
import { plans } from '@/plans';

// Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
// This example makes an exception for the prices, the plans' order, the currency and the locale.
const sources = ['props', 'sdk'];

export const PricingTable = configurable(
  BasePricingTable,
  {
    plans: records(
      'plans',
      {
        slug: builder.string('slug', { description: 'Identifies the plan.', sources }),
        name: builder.string('name', { description: "The plan's heading.", sources }),
        price: builder.number('price', {
          min: 0,
          description: 'The price for one month.',
          sources: [...sources, 'url'],
        }),
        features: builder.list('features', { description: 'What the plan includes.', sources }),
        image: image('image', { description: 'The picture above the name.', sources }),
        featured: builder.boolean('featured', { description: 'Highlights the plan.', sources }),
      },
      // A link cannot name a new plan, so the list must not grow.
      {
        id: 'slug',
        maxItems: plans.length,
        description: 'The plans, in the order shown.',
        sources: [...sources, 'url'],
      },
    ),
    currency: builder.string('currency', {
      defaultValue: 'USD',
      description: "The ISO 4217 code of the prices' currency.",
    }),
    locale: builder.string('locale', {
      defaultValue: 'en-US',
      description: 'The language tag that decides how prices are written.',
    }),
    badge: builder.string('badge', {
      defaultValue: 'Most popular',
      description: 'The label on a highlighted plan.',
      sources,
    }),
    showImages: builder.boolean('show_images', {
      defaultValue: true,
      description: "Shows each plan's picture.",
    }),
  },
  { namespace: 'pricing' },
);

export const sampleProps = { plans };
