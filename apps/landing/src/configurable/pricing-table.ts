export { PricingTable } from '@/components/pricing-table';
