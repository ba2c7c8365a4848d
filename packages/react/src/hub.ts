import type { Hub, Settings } from './context.js';
import { report } from './report.js';
import { createView, read } from './view.js';

export function createHub(settings: Settings, parent: Hub | undefined): Hub {
  const hub: Hub = {
    settings,
    rendering: settings,
    listeners: new Set(),
    parent,
    hear: undefined,
    affects: (view) =>
      hub.rendering !== hub.settings && read(view, hub.settings) !== read(createView(view, view), hub.rendering),
    isHeard: () => hub.hear !== undefined || (parent?.isHeard() ?? false),
    heard: new Set(),
    warned: parent?.warned ?? new Set(),
    reported: new WeakSet(),
    report: (snapshot, stack) => report(hub, snapshot, stack),
  };
  return hub;
}

/** Tells the components below that a lookup or the settings may have changed. */
export function announce({ listeners }: Hub): void {
  for (const listener of [...listeners]) listener.check();
}
