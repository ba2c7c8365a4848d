export { Dialog } from '@/components/ui/dialog';
