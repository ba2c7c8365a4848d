import greenhouse from '@/assets/greenhouse.svg';
import seedling from '@/assets/seedling.svg';
import shelf from '@/assets/shelf.svg';
import type { Plan } from '@/components/pricing-table';

export const plans: Plan[] = [
  {
    slug: 'starter',
    name: 'Starter',
    price: 4,
    features: ['1 sensor', 'Watering reminders', 'A week of history'],
    image: seedling,
    checkoutId: 'price_starter_monthly',
  },
  {
    slug: 'home',
    name: 'Home',
    price: 12,
    features: ['6 sensors', 'Light and warmth advice', 'A year of history', 'A link for your plant sitter'],
    image: shelf,
    checkoutId: 'price_home_monthly',
    featured: true,
  },
  {
    slug: 'greenhouse',
    name: 'Greenhouse',
    price: 29,
    features: ['24 sensors', 'Frost warnings', 'All history, with export', 'Free replacement sensors'],
    image: greenhouse,
    checkoutId: 'price_greenhouse_monthly',
  },
];
