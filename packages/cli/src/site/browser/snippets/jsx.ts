// Writes the props that give the same result as the preview: the sample props, with the saved values and the link's changes.
import { explain, propsLookup, type SettingInfo } from '@unmarshal/core';
import { applyChanges, pickProps, selectChanges, valueAt } from '@unmarshal/core/internal';
import { type Configuration, findLostSettings } from './configuration.js';
import { printJsx } from './print-jsx.js';

function getConfigurableProps({ samples, resolution }: Configuration): object {
  const all = selectChanges(resolution);
  if (!all) return samples.props;
  // The component applies presets and computed defaults itself, except where a sample prop would win over them.
  const changes = all.changes.filter(
    ({ origin, segments }) => origin || valueAt(samples.props, segments) !== undefined,
  );
  return applyChanges(samples.props, { ...all, changes }) as object;
}

function getResolvedProps({ component: { schema }, samples, settings, explanation }: Configuration): object {
  const origins = { ...explanation.origins };
  for (const { path, segments } of settings) {
    const isSample = origins[path]?.source === 'default' && valueAt(samples.props, segments) !== undefined;
    if (isSample) origins[path] = { ...origins[path], source: 'props' };
  }
  const undeclared = Object.entries(samples.props).filter(([name]) => !Object.hasOwn(schema, name));
  return { ...Object.fromEntries(undeclared), ...pickProps(settings, { ...explanation, origins }) };
}

interface JsxSnippet {
  code: string;
  /** The settings that a prop may not set. */
  lost: SettingInfo[];
  /** The props that have no source code, such as functions. */
  unwritten: string[];
}

export function writeJsx(configuration: Configuration): JsxSnippet {
  const { name, schema, isConfigurable } = configuration.component;
  if (isConfigurable) return { ...printJsx(name, getConfigurableProps(configuration)), lost: [] };
  const props = getResolvedProps(configuration);
  return { ...printJsx(name, props), lost: findLostSettings(configuration, explain(propsLookup(props), schema)) };
}
