// Turns what the JSON editor holds into the prop for a list of records.
import type { Issue, Schema, SettingInfo } from '@unmarshal/core';
import { isRecord, same, valueAt } from '@unmarshal/core/internal';
import { explainInputs, type Input, plainInput, rawOrProp } from './inputs.js';
import { type Values, withValue } from './nested.js';
import { toMemberArg, toRecordArg } from './record-args.js';
import { isEditable } from './traits.js';

interface Context {
  /** The list's place in the config. */
  path: string;
  /** The list as it was before it was edited. The members that the editor does not show come from here. */
  before: unknown;
  /** Collects why a member was not used. */
  errors: Issue[];
}

/** Returns the only record that has the same id as `record`, if the list has an `id` and there is one. */
function findById(record: unknown, records: unknown[], { field, members }: SettingInfo): unknown {
  const segments = members?.find(({ path }) => path === field.id)?.segments;
  const id = segments && valueAt(record, segments);
  const found = segments && id != null ? records.filter((one) => valueAt(one, segments) === id) : [];
  return found.length === 1 ? found[0] : undefined;
}

/**
 * The record that an edited one came from: one that looks the same, or has the same id or, if none came or went, the
 * one in its place.
 */
function earlierOf(records: unknown[], index: number, before: unknown, list: SettingInfo): unknown {
  const { members = [] } = list;
  if (!Array.isArray(before)) return undefined;
  const shown = toRecordArg(records[index], members);
  const alike = [before[index], ...before].find((one) => same(toRecordArg(one, members), shown));
  return (
    alike ?? findById(records[index], before, list) ?? (before.length === records.length ? before[index] : undefined)
  );
}

function inputOf(arg: unknown, member: SettingInfo, schema: Schema, context: Context): Input {
  const { before } = context;
  if (!isEditable(member)) return { final: arg ?? before };
  if (arg == null) return { final: undefined };
  if (member.members) return { final: readRecords(arg, member, context) };
  // A value that was not edited may be one that its text would not give back exactly.
  const unedited = [before, member.field.defaultValue].find((value) => same(toMemberArg(value, member), arg));
  const isValue = unedited !== undefined && (typeof unedited !== 'string' || same(unedited, member.field.defaultValue));
  return isValue ? { final: unedited } : rawOrProp(plainInput(arg, member.field), member, schema);
}

function readRecord(record: Values, { field, members = [] }: SettingInfo, { path, before, errors }: Context): Values {
  const schema = field.members as Schema;
  const inputs = new Map<string, Input>();
  for (const member of members) {
    const context = { path: `${path}.${member.path}`, before: valueAt(before, member.segments), errors };
    inputs.set(member.path, inputOf(valueAt(record, member.segments), member, schema, context));
  }
  const { config, origins, issues } = explainInputs(schema, inputs, `${path}.`);
  // What the defaults alone cause is found when the whole config is resolved.
  errors.push(...issues.filter(({ severity, source }) => severity === 'error' && source === 'props'));

  let prop: Values = {};
  for (const member of members) {
    if (origins[member.path]?.source !== 'props') continue;
    // An inner list stays as it was given, so that its own members' defaults do not turn into props.
    const given = valueAt(inputs.get(member.path), ['final']);
    prop = withValue(prop, member.segments, given ?? valueAt(config, member.segments));
  }
  return prop;
}

/** Anything but a list of objects is left as it is, for the resolver to refuse. */
export function readRecords(arg: unknown, list: SettingInfo, context: Context): unknown {
  if (!Array.isArray(arg)) return arg;
  return arg.map((record, index) => {
    if (!isRecord(record)) return record;
    const before = earlierOf(arg, index, context.before, list);
    return readRecord(record, list, { ...context, path: `${context.path}.${index}`, before });
  });
}
