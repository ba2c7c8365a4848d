import { Rejection } from '../parsers/field-type.js';
import { getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Group, Plan } from '../schema/plan.js';
import type { Layer, Reading } from './layer.js';

/** A config, with what it takes to explain it later. */
export interface Resolution {
  config: Values;
  /** @internal */
  plan: Plan;
  /** @internal */
  layers: readonly Layer[];
  /** @internal The reading in use, by slot. */
  used: (Reading | undefined)[];
  /** @internal The readings that were passed over because they did not parse. */
  rejected: Set<Reading>;
}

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

function buildConfig({ root }: Plan, used: Resolution['used'], rejected: Set<Reading>, last?: Values): Values {
  // Only the holders that are set are copied; the others are the plan's frozen defaults.
  const drafts: Values[] = [];
  function draftOf(group: Group): Values {
    let draft = drafts[group.index];
    if (!draft) {
      // Without the prototype spelt out, Node 20 gives each frozen copy a hidden class of its own, slow to collect.
      draft = drafts[group.index] = { __proto__: Object.prototype, ...group.defaults };
      if (group.parent) draftOf(group.parent)[group.name] = draft;
    }
    return draft;
  }

  // As in `unmarshaller`, an unreadable object with nothing to fall back on is empty.
  for (const { slot } of rejected) {
    const { type, parser, validate, defaultValue, of } = slot.field;
    if (type === 'object' && !(defaultValue || of || parser || validate)) setOwn(draftOf(slot.group), slot.name, {});
  }
  for (const reading of used) if (reading) setOwn(draftOf(reading.slot.group), reading.slot.name, reading.value);

  const config = last ? (keepUnchanged(last, draftOf(root), drafts) as Values) : draftOf(root);
  if (config !== last) drafts.forEach(Object.freeze);
  return config;
}

/** The one resolver: for each slot, the first layer with a usable value wins. */
export function resolve(plan: Plan, layers: readonly Layer[], last?: Resolution): Resolution {
  const used: Resolution['used'] = new Array(plan.slots.length);
  const rejected = new Set<Reading>();
  for (const layer of layers) {
    for (const slot of layer.slots) {
      for (let reading = used[slot.index] ? null : layer.read(slot); reading; reading = reading.earlier ?? null) {
        if (reading.value instanceof Rejection) rejected.add(reading);
        else used[slot.index] = reading;
      }
    }
  }
  const unchanged =
    last?.plan === plan &&
    rejected.size + last.rejected.size === 0 &&
    plan.slots.every(({ index }) => used[index]?.value === last.used[index]?.value);
  const config = unchanged ? last.config : buildConfig(plan, used, rejected, last?.config);
  return { config, plan, layers, used, rejected };
}
