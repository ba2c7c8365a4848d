import { getOwn, isObject, type Values } from '../plain-data.js';
import type { Slot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Instance } from './instances.js';

/** What the config holds for a slot that nothing sets. */
export const plainDefaultOf = ({ group, name }: Slot): unknown => getOwn(group.defaults, name);

const live = /* @__PURE__ */ new WeakSet<object>();

const define = (object: Values, name: string, descriptor: PropertyDescriptor) =>
  Object.defineProperty(object, name, { enumerable: true, ...descriptor });

/**
 * A config with the paths that a schema had when it was defined, or with `only` some of them. Each value is asked for
 * when it is read. A field that was left behind has its default.
 */
export function ownConfig(instance: Instance, read: (slot: Slot) => unknown, only?: Map<string, Slot>): Values {
  const config: Values = {};
  for (const own of planOf(instance.definition.fields).slots) {
    if (only && !only.has(own.path)) continue;
    let holder = config;
    for (const name of own.segments.slice(0, -1)) {
      if (!isObject(getOwn(holder, name))) define(holder, name, { value: {} });
      live.add(holder);
      holder = holder[name] as Values;
    }
    live.add(holder);
    const slot = instance.slots.get(own.path);
    define(holder, own.name, slot ? { get: () => read(slot) } : { value: plainDefaultOf(own) });
  }
  return config;
}

/** A function may hand back one of those holders. This reads its values now, and gives them as plain data. */
export function settled(value: unknown): unknown {
  if (!isObject(value) || !live.has(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, one]) => [name, settled(one)]));
}
