'use client';
export { ConfigPanel, type ConfigPanelProps } from './config-panel.js';
export type { ControlProps } from './inputs/control-props.js';
export type { PanelMessages } from './messages.js';
