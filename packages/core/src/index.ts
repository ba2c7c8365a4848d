export { type DefineSchema, defineSchema } from './define-schema/define-schema.js';
export { type FieldInfo, fields, type SettingInfo } from './describe/fields.js';
export type { Condition, Fallback, Issue, Origin, Reason } from './issues/issue.js';
export { createElement } from './jsx/classic.js';
export { Fragment } from './jsx/element.js';
export { type QueryInput, queryLookup } from './links/query-lookup.js';
export { toQuery, toUrl } from './links/to-url.js';
export type { Lookup, LookupObject, Status } from './lookups/lookup.js';
export { objectLookup } from './lookups/object.js';
export { propsLookup } from './lookups/props.js';
export { type LaunchDarklyClient, launchDarklyLookup } from './lookups/sdk/launch-darkly.js';
export { type OpenFeatureClient, openFeatureLookup } from './lookups/sdk/open-feature.js';
export { type RemoteLookup, type RemoteOptions, remoteLookup } from './lookups/sdk/remote.js';
export { type Sdk, sdkLookup } from './lookups/sdk/sdk.js';
export { type RecordsFactory, records } from './records/records.js';
export { ConfigError, type Explanation, explain, unmarshal, unmarshalOrThrow } from './resolver/unmarshal.js';
export { type Builder, builder, extend } from './schema/builder.js';
export type { BuiltInFactory, FieldFactory, ListFactory } from './schema/factory.js';
export type {
  Control,
  Field,
  FieldOptions,
  Holder,
  HolderOptions,
  Leaf,
  NumberOptions,
  Or,
  Schema,
  Validator,
} from './schema/field.js';
export type { CheckedConfig, Config, Props, PropsInput, SchemaOf, TypedField } from './schema/infer.js';
export { createStore, type Store } from './store/store.js';
export { castIntoType } from './types/cast.js';
export { cssLength } from './types/css-length.js';
export { day } from './types/day.js';
export { defineType } from './types/define-type.js';
export { type DurationOptions, duration } from './types/duration.js';
export { image } from './types/image.js';
export type { TypeDefinition } from './types/type.js';
