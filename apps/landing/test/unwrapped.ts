// Replaces every module of src/configurable, and the inspector, to build the page as it was without them.
export { QRCodeSVG } from 'qrcode.react';
export { PricingTable } from '../src/components/pricing-table.tsx';
export { Button } from '../src/components/ui/button.tsx';
export { Dialog } from '../src/components/ui/dialog.tsx';

export default function NoPageEditor() {
  return null;
}
