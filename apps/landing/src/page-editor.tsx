import { ConfigInspector } from '@unmarshal/react/inspector';
import { save } from '@/saved-settings';

// The inspector names these two after their namespaces.
const messages = { components: { Pricing: { label: 'Pricing table' }, Qr: { label: 'QR code' } } };

export default function PageEditor() {
  return <ConfigInspector messages={messages} onSave={(_values, changes) => save(changes)} />;
}
