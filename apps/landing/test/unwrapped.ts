// Replaces every module of src/configurable, to build the page as it was before the wrappers.
export { QRCodeSVG } from 'qrcode.react';
export { PricingTable } from '../src/components/pricing-table.tsx';
export { Button } from '../src/components/ui/button.tsx';
export { Dialog } from '../src/components/ui/dialog.tsx';
