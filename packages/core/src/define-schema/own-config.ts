import { getOrCreate, getOwn, isObject, type Values } from '../plain-data.js';
import type { Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Instance } from './instances.js';

/** What the config holds for a slot that nothing sets. */
export const getStaticDefault = ({ holder, name }: Setting): unknown => getOwn(holder.defaults, name);

type Read = (setting: Setting) => unknown;

const READ = /* @__PURE__ */ Symbol();

/** The config or a holder in it, whose properties are getters that call `READ`. */
interface LiveHolder extends Values {
  [READ]: Read;
}

const newHolder = (read: Read): Values => Object.defineProperty({}, READ, { value: read });

/** One getter a slot serves every config. New ones each time would be most of the cost of reading such a schema. */
const getters = /* @__PURE__ */ new WeakMap<Setting, PropertyDescriptor>();

const getterFor = (setting: Setting): PropertyDescriptor => ({
  enumerable: true,
  get(this: LiveHolder) {
    return this[READ](setting);
  },
});

/**
 * A config with the paths that a schema had when it was defined, or with `only` some of them. Each value is asked for
 * when it is read. A field that was left behind has its default.
 */
export function ownConfig(instance: Instance, read: Read, only?: Map<string, Setting>): Values {
  const config = newHolder(read);
  for (const own of getPlan(instance.definition.fields).settings) {
    if (only && !only.has(own.path)) continue;
    let holder = config;
    for (const name of own.segments.slice(0, -1)) {
      if (!Object.hasOwn(holder, name))
        Object.defineProperty(holder, name, { enumerable: true, value: newHolder(read) });
      holder = holder[name] as Values;
    }
    const setting = instance.settings.get(own.path);
    const property = setting
      ? getOrCreate(getters, setting, getterFor)
      : { enumerable: true, value: getStaticDefault(own) };
    Object.defineProperty(holder, own.name, property);
  }
  return config;
}

/** A function may hand back one of those holders. This reads its values now, and gives them as plain data. */
export function settled(value: unknown): unknown {
  if (!isObject(value) || !Object.hasOwn(value, READ)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, one]) => [name, settled(one)]));
}
