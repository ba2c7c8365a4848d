import type { Schema } from '@unmarshal/core';
import { isConfigurable } from '../configurable/use-configured.js';
import { getLabel, humanize } from '../panel/names.js';
import { getListedSettings } from './schemas.js';

/** A function or a class, or the result of `memo` (with `type`) or `forwardRef` (with `render`). */
interface ComponentLike {
  displayName?: unknown;
  name?: unknown;
  type?: unknown;
  render?: unknown;
}

/** A minifier's names have three characters at most, and rarely look like a word. */
const WRITTEN_NAME = /^[A-Z](\w{3,}|[a-z]{2})$/;
const MAX_LABELS = 2;

/** Returns a component and the components that it wraps, outermost first. */
function unwrap(type: unknown): ComponentLike[] {
  if (!type) return [];
  const component = type as ComponentLike;
  return [component, ...unwrap(isConfigurable(type) ? type['~original'] : (component.type ?? component.render))];
}

/** `configurable` makes a `displayName` from the function's name, which may be minified. */
const isOwnDisplayName = (name: unknown): name is string =>
  typeof name === 'string' && name !== '' && !name.startsWith('Configurable(');

const isWrittenName = (name: unknown): name is string => typeof name === 'string' && WRITTEN_NAME.test(name);

/** Returns a name for a person to read: the `displayName`, the namespace, the function's name, or the first settings. */
export function getComponentName(types: readonly unknown[], schema: Schema): string {
  const components = types.flatMap(unwrap);
  const settings = getListedSettings(schema);
  const [namespace, ...otherNamespaces] = new Set(settings.map(({ field }) => field.namespace));
  const name =
    components.map(({ displayName }) => displayName).find(isOwnDisplayName) ??
    (otherNamespaces.length === 0 ? namespace : undefined) ??
    components.map(({ name }) => name).find(isWrittenName);
  if (name) return name.includes(' ') ? name : humanize(name).replace(/([a-z])([A-Z])/g, '$1 $2');
  return settings.slice(0, MAX_LABELS).map(getLabel).join(', ') + (settings.length > MAX_LABELS ? '…' : '');
}
