import { QRCodeSVG } from '@/configurable/qr-code';

export function AppCode() {
  return (
    <QRCodeSVG
      value="https://dewpot.example/app"
      title="QR code that opens the Dewpot app"
      size={176}
      marginSize={3}
      fgColor="#14261d"
      className="h-auto max-w-full shrink-0 rounded-2xl"
    />
  );
}
