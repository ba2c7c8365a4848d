import type { ConfigPanelProps } from '../panel/config-panel.js';
import type { InspectorMessages } from './messages.js';

export interface ConfigInspectorProps extends Pick<ConfigPanelProps, 'controls' | 'onSave'> {
  /** Starts with the inspector open, instead of as a button. */
  defaultOpen?: boolean | undefined;
  /** Replaces the English text. */
  messages?: Partial<InspectorMessages> | undefined;
}
