import { Rejection } from '../parsers/field-type.js';
import { getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Group, Plan } from '../schema/plan.js';
import type { Layer, Reading } from './layer.js';

/** A config, with what it takes to explain it later. */
export interface Resolution {
  config: Values;
  plan: Plan;
  layers: readonly Layer[];
  /** The reading in use, by slot. */
  used: (Reading | undefined)[];
  /** The readings that were passed over because they did not parse. */
  rejected: Set<Reading>;
}

/** Takes from the last config whatever has not changed, so that it keeps its identity. */
function keepUnchanged(last: unknown, next: unknown, drafts: unknown[]): unknown {
  if (same(last, next)) return last;
  if (isObject(last) && isObject(next) && drafts.includes(next)) {
    for (const name in next) {
      if (isObject(next[name])) next[name] = keepUnchanged(getOwn(last, name), next[name], drafts);
    }
  }
  return next;
}

/** The one resolver: for each slot, the first layer with a usable value wins. */
export function resolve(plan: Plan, layers: readonly Layer[], last?: Values): Resolution {
  const used: Resolution['used'] = new Array(plan.slots.length);
  const rejected = new Set<Reading>();
  // Only the holders that are set are copied; the others are the plan's frozen defaults.
  const drafts: Values[] = [];
  function draftOf(group: Group): Values {
    let draft = drafts[group.index];
    if (!draft) {
      draft = drafts[group.index] = { ...group.defaults };
      if (group.parent) draftOf(group.parent)[group.name] = draft;
    }
    return draft;
  }

  for (const layer of layers) {
    for (const slot of layer.slots) {
      let reading = used[slot.index] ? null : layer.read(slot);
      if (reading && !(reading.value instanceof Rejection)) {
        used[slot.index] = reading;
        setOwn(draftOf(slot.group), slot.name, reading.value);
        reading = reading.earlier ?? null;
      }
      for (; reading; reading = reading.earlier ?? null) rejected.add(reading);
    }
  }

  // As in `unmarshaller`, an unreadable object with nothing to fall back on is empty.
  for (const { slot } of rejected) {
    const { type, parser, validate } = slot.field;
    const unset = !used[slot.index] && !Object.hasOwn(slot.group.defaults, slot.name);
    if (unset && type === 'object' && !parser && !validate) setOwn(draftOf(slot.group), slot.name, {});
  }

  const root = draftOf(plan.root);
  const config = last ? (keepUnchanged(last, root, drafts) as Values) : root;
  if (config === root) drafts.forEach(Object.freeze);
  return { config, plan, layers, used, rejected };
}
