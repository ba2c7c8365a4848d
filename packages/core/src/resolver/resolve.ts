import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import { take } from './layer.js';
import type { Found, Group, Layer, Plan, Resolution, Snapshot } from './model.js';

/** Takes from the last config whatever has not changed, so that it keeps its identity. */
function keepUnchanged(last: unknown, next: unknown, drafts: unknown[]): unknown {
  if (same(next, last)) return last;
  if (isObject(last) && isObject(next) && drafts.includes(next)) {
    for (const name in next) {
      if (isObject(next[name])) next[name] = keepUnchanged(getOwn(last, name), next[name], drafts);
    }
  }
  return next;
}

function buildConfig({ root }: Plan, { used, rejected }: Found, last?: Values): Values {
  // Only the holders that are set are copied; the others are the plan's frozen defaults.
  const drafts: Values[] = [];
  function draftOf(group: Group): Values {
    let draft = drafts[group.index];
    if (!draft) {
      draft = copyOf(group.defaults, group.size);
      drafts[group.index] = draft;
      if (group.parent) draftOf(group.parent)[group.name] = draft;
    }
    return draft;
  }

  for (const { slot } of rejected) if (slot.whenRefused) setOwn(draftOf(slot.group), slot.name, slot.whenRefused());
  for (const reading of used) if (reading) setOwn(draftOf(reading.slot.group), reading.slot.name, reading.value);

  const config = last ? (keepUnchanged(last, draftOf(root), drafts) as Values) : draftOf(root);
  if (config !== last) drafts.forEach(Object.freeze);
  return config;
}

function hasSameValues({ used, rejected }: Found, last: Found): boolean {
  if (rejected.size > 0 || last.rejected.size > 0) return false;
  for (let index = 0; index < used.length; index++) if (used[index]?.value !== last.used[index]?.value) return false;
  return true;
}

export const isResolution = (snapshot: Snapshot): snapshot is Resolution => 'found' in snapshot;

/** The one resolver: for each slot, the first layer with a usable value wins. */
export function resolve(plan: Plan, layers: readonly Layer[], last?: Snapshot): Resolution {
  const found: Found = { used: new Array(plan.slots.length), rejected: new Set() };
  const { used, rejected } = found;
  for (const layer of layers) {
    for (const slot of layer.slots) used[slot.index] ??= take(layer, slot, rejected);
  }
  const previous = last?.plan === plan && isResolution(last) ? last : undefined;
  plan.finish?.(found, layers, previous);
  const config =
    previous && hasSameValues(found, previous.found) ? previous.config : buildConfig(plan, found, last?.config);
  return { config, plan, layers, found };
}
