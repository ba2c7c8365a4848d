'use client';
export { ConfigPanel, type ConfigPanelProps } from './config-panel.js';
