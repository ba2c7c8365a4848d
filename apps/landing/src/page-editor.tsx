import { ConfigInspector } from '@unmarshal/react/inspector';
import { save } from '@/saved-settings';

// Plainer names than the ones that the inspector finds: a namespace and a `displayName`.
const messages = { components: { Pricing: { label: 'Pricing table' }, 'QR code SVG': { label: 'QR code' } } };

export default function PageEditor() {
  return <ConfigInspector messages={messages} onSave={(_values, changes) => save(changes)} />;
}
