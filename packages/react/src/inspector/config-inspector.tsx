'use client';
import { type ReactElement, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { Inspector } from './inspector.js';
import { createLayer, type Layer, mountLayer } from './layer.js';
import type { ConfigInspectorProps } from './props.js';

/**
 * Lets a person pick any configurable component on the page and change its settings, which go into the page's link. It
 * starts as a small button, and renders nothing on a server.
 *
 * @example
 * <ConfigProvider overrides={urlLookup()}>
 *   <App />
 *   {user.canEdit && <ConfigInspector />}
 * </ConfigProvider>
 */
export function ConfigInspector(props: ConfigInspectorProps): ReactElement | null {
  const [layer, setLayer] = useState<Layer>();
  useEffect(() => (layer ? mountLayer(layer) : setLayer(createLayer())), [layer]);
  return layer ? createPortal(<Inspector {...props} layer={layer} />, layer.container) : null;
}
