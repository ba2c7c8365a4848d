// The config that a computed default or a rule receives. Its properties are getters, so core sees what is read.
import { getOrCreate, getOwn, isObject, type Values } from '../plain-data.js';
import type { Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Instance } from './instances.js';

/** Returns the value that the config has for a setting that nothing sets. */
export const getStaticDefault = ({ holder, name }: Setting): unknown => getOwn(holder.defaults, name);

type Read = (setting: Setting) => unknown;

const READ = /* @__PURE__ */ Symbol();

/** The config or a holder in it. Its getters call the function under `READ`. */
interface LazyHolder extends Values {
  [READ]: Read;
}

const createHolder = (read: Read): Values => Object.defineProperty({}, READ, { value: read });

/** All configs share one getter for each setting. Creating new getters would be most of the cost of a resolution. */
const getters = /* @__PURE__ */ new WeakMap<Setting, PropertyDescriptor>();

const createGetter = (setting: Setting): PropertyDescriptor => ({
  enumerable: true,
  get(this: LazyHolder) {
    return this[READ](setting);
  },
});

/**
 * Returns a config with the paths that the schema had when `defineSchema` was called. `declared` are the settings of
 * that original schema to include. A field that is no longer in the schema has its default.
 */
export function createLazyConfig(
  instance: Instance,
  read: Read,
  declared: readonly Setting[] = getPlan(instance.definition.fields).settings,
): Values {
  const config = createHolder(read);
  for (const original of declared) {
    let holder = config;
    for (const name of original.segments.slice(0, -1)) {
      if (!Object.hasOwn(holder, name))
        Object.defineProperty(holder, name, { enumerable: true, value: createHolder(read) });
      holder = holder[name] as Values;
    }
    const setting = instance.settings.get(original.path);
    const property = setting
      ? getOrCreate(getters, setting, createGetter)
      : { enumerable: true, value: getStaticDefault(original) };
    Object.defineProperty(holder, original.name, property);
  }
  return config;
}

/** A computed default may return one of the lazy holders. This reads its values at once, into a plain object. */
export function toPlainValue(value: unknown): unknown {
  if (!isObject(value) || !Object.hasOwn(value, READ)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, toPlainValue(inner)]));
}
