// What the inspector asks about a schema. The answers are cached, since thousands of instances may share a schema.
import { fields, type Schema, type SettingInfo } from '@unmarshal/core';
import { getOrCreate, withMembers } from '@unmarshal/core/internal';

const listedSettings = /* @__PURE__ */ new WeakMap<Schema, SettingInfo[]>();
const signatures = /* @__PURE__ */ new WeakMap<Schema, string>();

export const isListed = ({ secret, internal }: SettingInfo): boolean => !secret && !internal;

/** Returns the settings that a person may see. */
export const getListedSettings = (schema: Schema): SettingInfo[] =>
  getOrCreate(listedSettings, schema, () => fields(schema).filter(isListed));

const describe = (info: SettingInfo) => [
  info.path,
  info.control,
  isListed(info),
  info.leavesFor('url').map(({ key }) => key),
  info.key,
];

/** Equal for schemas that have the same settings and keys, such as a schema that each instance builds for itself. */
export const getSignature = (schema: Schema): string =>
  getOrCreate(signatures, schema, () => JSON.stringify(withMembers(fields(schema)).map(describe)));
