import { isObject } from '../plain-data.js';
import { createExtension, extensionProperties } from '../resolver/extension.js';
import type { ExtendedField, Plan, ResolveStep, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { CommonOptions, CountOptions, Schema } from '../schema/field.js';
import type { Config, Props, TypedField } from '../schema/infer.js';
import { withJsxHook } from '../schema/jsx-hook.js';
import { mapFields } from '../schema/map-fields.js';
import { markSecret } from '../schema/secrecy.js';
import { throwTypeError } from '../type-error.js';
import type { FieldType } from '../types/type.js';
import { createComposer } from './compose.js';
import { matchIndexed } from './indexed-key.js';
import { checkRecords, parseRecords, serializeRecords } from './json.js';

/** The options of `records`, other than `defaultValue` and `required`. */
interface RecordsOptions<Item = object, Id = string>
  extends Omit<CommonOptions<readonly Item[]>, 'serialize' | 'control'>,
    CountOptions {
  /**
   * The member that identifies a record. With `id: 'slug'`, a link may say `plans.pro.price=39`, which keeps its meaning
   * when a record is inserted.
   */
  id?: Id;
}

/** The names of the members that are single settings. */
type IdName<Members> = {
  [Name in keyof Members]: Members[Name] extends { type: 'holder' } ? never : Name;
}[keyof Members] &
  string;

/** Creates a field for a list of objects. In JSX it is a component whose children are the members. */
export interface RecordsFactory {
  <Members extends Schema, Required extends boolean = false>(
    key: string,
    members: Members,
    options: NoInfer<RecordsOptions<Props<Members>, IdName<Members>> & { defaultValue: readonly Props<Members>[] }> & {
      required?: Required;
    },
  ): NoInfer<TypedField<Config<Members>[], never, Required, readonly Props<Members>[]>>;
  <Members extends Schema, Required extends boolean = false>(
    key: string,
    members: Members,
    options?: NoInfer<
      RecordsOptions<Props<Members>, IdName<Members>> & { defaultValue?: readonly Props<Members>[] | undefined }
    > & {
      required?: Required;
    },
  ): NoInfer<TypedField<Config<Members>[], undefined, Required, readonly Props<Members>[]>>;
  /** For the type checker only. */
  readonly '~attributes': RecordsOptions & { name: string; defaultValue?: readonly object[]; required?: boolean };
}

const definition: FieldType = {
  name: 'records',
  expected: 'a list of objects',
  parser: parseRecords,
  fromProp: (prop, field) => checkRecords(prop, field),
  serialize: serializeRecords,
  control: 'records',
  json: { type: 'array' },
};

const isRecords = (field: ExtendedField): boolean => field.definition?.name === 'records' && !!field.members;

function findIdMember({ path, field: { id } }: Setting, plan: Plan): Setting | undefined {
  if (id === undefined) return undefined;
  const member = plan.settings.find((setting) => setting.path === id);
  if (!member || member.records) throwTypeError(`${path}: id`, 'the name of a member with one value', id);
  if (member.secret) throw new TypeError(`${path}: the id ${id} cannot be secret, because links contain it`);
  return member;
}

function prepareList(setting: Setting, outer: Plan): void {
  if (!setting.alternatives.every(isRecords))
    throw new TypeError(`${setting.path}: records can share an or only with records`);
  let plan: Plan;
  try {
    const members = setting.field.members as Schema;
    // The list may also be secret through another field of its `or`, or because it was copied with `secret: true`.
    plan = getPlan(setting.secret ? markSecret(members) : members);
  } catch (error) {
    throw new TypeError(`The members of ${setting.path}: ${(error as Error).message}`);
  }
  setting.records = {
    plan,
    id: findIdMember(setting, plan),
    split: (key, source) => matchIndexed(key, setting, getSchemaView(outer, source), source),
    compose: createComposer(setting, plan),
  };
}

function prepare(plan: Plan): ResolveStep {
  const lists = plan.settings.filter(({ alternatives }) => alternatives.some(isRecords));
  for (const setting of lists) prepareList(setting, plan);
  return (resolution, last) => {
    for (const setting of lists) {
      // The step of `defineSchema` has already built the lists, since its defaults and rules may read them.
      if (resolution.lists?.has(setting)) continue;
      resolution.used[setting.index] = setting.records?.compose(resolution.layers, () => undefined, resolution, last);
    }
  };
}

const extension = /* @__PURE__ */ createExtension('records', prepare);

function createRecordsField(name: string, members: Schema, options: RecordsOptions = {}): ExtendedField {
  if (!isObject(members)) throwTypeError(`records ${name}: members`, 'a schema', members);
  const withoutNamespace = mapFields(members, ({ namespace: _, ...field }) => field);
  return {
    name,
    type: 'records',
    definition,
    members: options.secret ? markSecret(withoutNamespace) : withoutNamespace,
    ...extensionProperties(extension),
    ...options,
  } as ExtendedField;
}

/**
 * Creates a field for a list of objects, each with the settings of `members`. A prop or a JSON value sets the whole
 * list, and an indexed key such as `series.1.color` sets one member. `series..order=1,0` reorders the records.
 */
export const records: RecordsFactory = /* @__PURE__ */ withJsxHook(createRecordsField, {
  name: 'records',
  hasChildren: true,
  make: ({ name, ...options }, members) => createRecordsField(name as string, members, options),
}) as RecordsFactory & typeof createRecordsField;
