'use client';
export { ConfigInspector } from './config-inspector.js';
export type { InspectorMessages } from './messages.js';
export type { ConfigInspectorProps } from './props.js';
