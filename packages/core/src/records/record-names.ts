// The names that keys use for a record: its index (`1`), its id (`pro`, or `@101` if the id alone would be misread), or
// the name that the order key gives to a duplicate (`pro:2`) or to a new record (`new:1`).
import { quote } from '../issues/wording.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { getOrCreate, isString } from '../plain-data.js';
import type { Layer, Resolution, Setting } from '../resolver/model.js';
import { isSecretValue } from '../resolver/origins.js';
import { resolve } from '../resolver/resolve.js';
import { joinDigits, normalize } from '../spelling.js';

/** Stands for the original in the name of a record that has none. */
export const NEW = 'new';

/** An id that keys and the order can contain: it has none of their punctuation, and no space at either end. */
const USABLE_ID = /^(?!\s)[^.,:[\]\p{Cc}\p{Cs}]+(?<!\s)$/u;

export const isIndex = (name: string): boolean => /^\d+$/.test(name);

/** Returns `pro` for `pro:2`, or `undefined` if the name is not a duplicate's or a new record's. */
export const getOriginalName = (name: string): string | undefined => /^([^:]+):\d+$/.exec(name)?.[1];

const takenByList = /* @__PURE__ */ new WeakMap<LeafInfo, Set<string>>();

/** Returns the names that other fields use after a list's key, such as `title` if one has the key `plans.title`. */
function findTakenNames({ key, view }: LeafInfo): Set<string> {
  const start = `${normalize(key)}.`;
  const keys = [...view.leaves, ...view.closedLeaves].map((leaf) => normalize(leaf.key));
  return new Set(keys.flatMap((other) => (other.startsWith(start) ? other.slice(start.length).split('.', 1) : [])));
}

export const isTaken = (name: string, list: LeafInfo): boolean =>
  getOrCreate(takenByList, list, findTakenNames).has(normalize(name));

export const nameToId = (name: string): string => name.replace(/^@/, '');

export const idToName = (id: string, list: LeafInfo): string =>
  isIndex(id) || /^[@-]/.test(id) || isTaken(id, list) ? `@${id}` : id;

/** Returns a record's id as text. An id that was built from a secret counts as missing. */
function getId({ used }: Resolution, member: Setting): string | undefined {
  const candidate = used[member.index];
  const id = candidate ? candidate.value : member.field.defaultValue;
  if (candidate && isSecretValue(candidate)) return undefined;
  return isString(id) || typeof id === 'number' ? `${id}` : undefined;
}

const resolutions = /* @__PURE__ */ new WeakMap<readonly Layer[], Resolution>();

/** Returns the id that these layers give each record, or nothing if the list has no `id`. */
export function getIds(records: readonly (readonly Layer[])[], { records: list }: Setting): (string | undefined)[] {
  return records.map((layers) => {
    if (!list?.id) return undefined;
    const record = getOrCreate(resolutions, layers, () => resolve(list.plan, layers));
    return getId(record, list.id);
  });
}

/** Returns the best name for each record: its id if that is usable and unique, or else its index. */
export function getNames(ids: readonly (string | undefined)[], list: LeafInfo): string[] {
  return ids.map((id, index) =>
    id !== undefined && USABLE_ID.test(id) && ids.indexOf(id) === ids.lastIndexOf(id) ? idToName(id, list) : `${index}`,
  );
}

/** An attribute's name has no capitals or spaces. Returns the only one of `names` that it matches loosely, if any. */
export function matchAttributeName(name: string, names: readonly unknown[], { lookup }: Layer): string {
  if (lookup.source !== 'attribute' || names.includes(nameToId(name))) return name;
  const simplify = (text: string) => joinDigits(normalize(nameToId(text)));
  const [match, other] = names.filter(isString).filter((known) => simplify(known) === simplify(name));
  return match !== undefined && other === undefined ? match : name;
}

/** Returns the index of the record that an id names, or else the text that says why there is none. */
export function findById(name: string, ids: readonly (string | undefined)[], member: Setting): number | string {
  const id = nameToId(name);
  const index = ids.indexOf(id);
  if (index < 0) return `no record has the ${member.name} ${quote(id)}`;
  return index === ids.lastIndexOf(id) ? index : `several records have the ${member.name} ${quote(id)}`;
}
