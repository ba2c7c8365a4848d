// Code that only has to compile: types that users name, extend, implement and pass on.
import type { ArgTypes, Decorator, Meta } from '@storybook/react';
import {
  type Builder,
  builder,
  type Config,
  extend,
  type Field,
  type FieldInfo,
  type FieldOptions,
  fields,
  type Holder,
  type LaunchDarklyClient,
  type Leaf,
  type LookupObject,
  launchDarklyLookup,
  type OpenFeatureClient,
  openFeatureLookup,
  type Props,
  type Schema,
  type SchemaOf,
  toQuery,
  unmarshal,
} from '@unmarshal/core';
import { describeField, explainResolution, type Resolution, type Resolver } from '@unmarshal/core/bindings';
import { type LoadOptions, loadConfig, type StackOptions } from '@unmarshal/node';
import { propsLookup, type UrlWriter, useUnmarshal, useUrlWriter, type WriteOptions } from '@unmarshal/react';
import { type ConfigMeta, configMeta, toArgTypes } from '@unmarshal/storybook';
import { banner } from './schema.js';

type Banner = typeof banner;

export interface BannerProps extends Props<Banner> {
  id?: string;
}

export function useSettings<S extends Schema>(schema: S, props: Props<S>): [Config<S>, (values: Props<S>) => string] {
  const { set } = useUrlWriter(schema);
  function save(values: Props<S>): string {
    set(values);
    return toQuery(schema, values);
  }
  return [useUnmarshal(schema, propsLookup(props)), save];
}

export const written: Props<Banner>[] = [];
export const annotatedWriter: UrlWriter<Banner> = {
  set: (values: Props<Banner>, _options?: WriteOptions) => written.push(values),
  reset() {},
};
export const inferredWriter: UrlWriter<Banner> = { set: (values) => written.push(values), reset() {} };

export class Cookies implements LookupObject {
  source = 'cookie';
  read(key: string, _leaf: Leaf, warn: (message: string) => void): unknown {
    return warn(key);
  }
}

export interface Described extends Field<string> {
  help: string;
}
export const text = (key: string, options: FieldOptions<string>): Field<string> => ({
  name: key,
  type: 'string',
  ...options,
});
export const px = (key: string, defaultValue: number) => builder.number(key, { defaultValue, unit: 'px' });
export const choice = <const Member extends string>(key: string, of: readonly Member[]) => builder.string(key, { of });
export const shared = { description: 'Shared', defaultValue: 1, min: 0 };
export const withShared: number = unmarshal([], { a: builder.number('a', shared) }).a;
export const nullable: string | undefined = unmarshal([], { a: builder.string('a', { defaultValue: null }) }).a;
export const parsed: Set<string> | undefined = unmarshal([], {
  a: builder.list('a', { parser: (raw) => new Set(raw) }),
}).a;
export const makeText: Builder['string'] = builder.string;
export const grown: Holder = extend(builder.holder(), { a: px('a', 1) });
export const declared: SchemaOf<{ readonly a: number }> = { a: px('a', 1) };
export const declaredProps: Props<typeof declared> = { a: 2 };

export const leaves: FieldInfo[] = fields(banner);
export function withOwnRow(row: FieldInfo): string[] {
  const rows = fields(banner);
  rows.push(row);
  return rows.map((one) => describeField(one).type);
}

export const fromFlags = (clients: OpenFeatureClient[]): LookupObject[] => clients.map(openFeatureLookup);
export const fromDarkly = (clients: LaunchDarklyClient[]): LookupObject[] => clients.map(launchDarklyLookup);
export const start = (stack: StackOptions) => loadConfig(banner, stack satisfies LoadOptions);

export function counted(resolve: Resolver, count: () => void): Resolver {
  return (lookups, schema, last, reread) => {
    count();
    return resolve(lookups, schema, last, reread);
  };
}
export const configOf = (resolution: Resolution): [Record<string, unknown>, unknown] => [
  resolution.config,
  explainResolution(resolution),
];

const framed: Decorator = (Story) => (
  <div>
    <Story />
  </div>
);
const config: ConfigMeta = configMeta(banner);
export const argTypes: ArgTypes = toArgTypes(banner);
export const decorators: Decorator[] = [...config.decorators, framed];
export const meta: Meta<Props<Banner>> = { ...config, decorators };
export const framedConfig: ConfigMeta = { ...config, decorators: [...config.decorators, framed] };
