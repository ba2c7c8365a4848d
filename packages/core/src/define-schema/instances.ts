// Finds the fields of each `defineSchema` again, wherever they were spread or nested.
import { addTo, type Values } from '../plain-data.js';
import type { ExtendedField, Plan, Setting } from '../resolver/model.js';
import type { Schema } from '../schema/field.js';

/** The options, as they are known at run time. */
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
  /** The schemas that it belongs to, the outermost first, and its path in each. */
  '~schemas'?: readonly { definition: Definition; path: string; depth: number }[];
}

/** A definition in one place of a plan. */
export interface Instance {
  definition: Definition;
  /** By their path in the definition. */
  settings: Map<string, Setting>;
  /** How many schemas are around it. */
  nesting: number;
}

interface Member {
  setting: Setting;
  path: string;
  /** The path of the holder that the schema was put in. */
  place: string;
  nesting: number;
}

/** A schema that stands in a plan once may be regrouped freely. One that stands twice is told apart by its holders. */
function byPlace(members: Member[]): Member[][] {
  if (new Set(members.map(({ path }) => path)).size === members.length) return [members];
  const places = new Map<string, Member[]>();
  for (const member of members) addTo(places, member.place, member);
  return [...places.values()];
}

/** The path of the holder around a slot whose own path has this many parts. */
export const placeOf = ({ segments }: Setting, depth: number): string => segments.slice(0, -depth).join('.');

/** The instances in a plan, the outer before the inner. */
export function findInstances(plan: Plan): Instance[] {
  const members = new Map<Definition, Member[]>();
  for (const setting of plan.settings) {
    const { '~schemas': schemas = [] } =
      (setting.alternatives as BoundField[]).find((field) => field['~schemas']) ?? {};
    schemas.forEach(({ definition, path, depth }, nesting) => {
      addTo(members, definition, { setting, path, nesting, place: placeOf(setting, depth) });
    });
  }
  const instances = [...members].flatMap(([definition, all]) =>
    byPlace(all).map((holder) => ({
      definition,
      settings: new Map(holder.map(({ path, setting }) => [path, setting])),
      nesting: (holder[0] as Member).nesting,
    })),
  );
  return instances.sort((a, b) => a.nesting - b.nesting);
}
