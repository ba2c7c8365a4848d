// Groups a plan's settings by the `defineSchema` call that they came from, wherever they were spread or nested.
import { addTo, type Values } from '../plain-data.js';
import type { ExtendedField, Plan, Setting } from '../resolver/model.js';
import type { Schema } from '../schema/field.js';

/** The options of `defineSchema`, without the types that depend on the schema. */
export interface Options {
  namespace?: string;
  sources?: readonly string[];
  presets?: Record<string, Record<string, Values | undefined> | undefined>;
  defaults?: Record<string, (config: Values) => unknown>;
  when?: Record<string, Values | undefined>;
  rules?: readonly { on: readonly string[]; check(config: Values): unknown }[];
}

/** One call of `defineSchema`. */
interface Definition {
  fields: Schema;
  options: Options;
}

export interface BoundField extends ExtendedField {
  /** The schemas that the field belongs to, outermost first, with its path in each. */
  '~schemas'?: readonly { definition: Definition; path: string; depth: number }[];
}

/** One use of a definition in a plan. */
export interface Instance {
  definition: Definition;
  /** The settings, by their path in the definition. */
  settings: Map<string, Setting>;
  /** The number of defined schemas that contain this one. */
  nesting: number;
}

interface Member {
  setting: Setting;
  path: string;
  /** The path of the holder that the schema was put in. */
  holderPath: string;
  nesting: number;
}

/** The fields of a schema that is used once may be in any holders. Several uses are told apart by their holders. */
function groupByHolder(members: Member[]): Member[][] {
  if (new Set(members.map(({ path }) => path)).size === members.length) return [members];
  const groups = new Map<string, Member[]>();
  for (const member of members) addTo(groups, member.holderPath, member);
  return [...groups.values()];
}

/**
 * Returns the path of the holder that contains a schema. `depth` is the length of the setting's path in that schema.
 */
const placeOf = ({ segments }: Setting, depth: number): string => segments.slice(0, -depth).join('.');

/** Returns the instances in a plan, outermost first. */
export function findInstances(plan: Plan): Instance[] {
  const members = new Map<Definition, Member[]>();
  for (const setting of plan.settings) {
    const { '~schemas': schemas = [] } =
      (setting.alternatives as BoundField[]).find((field) => field['~schemas']) ?? {};
    schemas.forEach(({ definition, path, depth }, nesting) => {
      addTo(members, definition, { setting, path, nesting, holderPath: placeOf(setting, depth) });
    });
  }
  const instances = [...members].flatMap(([definition, all]) =>
    groupByHolder(all).map((group) => ({
      definition,
      settings: new Map(group.map(({ path, setting }) => [path, setting])),
      nesting: (group[0] as Member).nesting,
    })),
  );
  return instances.sort((a, b) => a.nesting - b.nesting);
}
