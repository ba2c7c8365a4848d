// Goes through nested values, and files each under the flat key that the resolver will ask for.
import { addTo, isString, MAX_DEPTH } from '../../plain-data.js';
import type { Field, Leaf } from '../../schema/field.js';
import type { DefinedField } from '../../types/type.js';
import { isLevel, peekIn, propertiesOf, valueIn } from './level.js';
import { endingsOf, memberNamesOf, type Names } from './names.js';

/** Where a value stands. */
export interface Entry {
  /** The way to it, with a dot for each level. */
  name: string;
  level: object;
  property: string | number;
  parent: Entry | undefined;
  depth: number;
  /** The one leaf that it is for, where its name is not the key. */
  leaf?: Leaf;
}

export interface Listing {
  entries: Map<string, Entry[]>;
  /** The holders that are given a single value, each with a name that belongs inside. */
  flattened: [name: string, inside: string][];
}

/** The schema at the top, or the members of one record. */
interface Part {
  names: Names;
  /** What its keys start with. */
  keyStart: string;
  /** How much of an entry's name lies before it. */
  nameStart: number;
}

/** A leaf that a name sets, and its key under the scope that the name implies. */
type Claim = [key: string, leaf: Leaf];

/** Objects that refer to each other can be reached in more ways than could ever be followed. */
const MAX_REVISITS = 5000;

const INDEXED = /^(.+?)([.[]\d.*)$/s;

function takesObjects({ parser, members, definition, type }: DefinedField): boolean {
  const kinds = definition ? (definition.json?.type ?? 'object') : type;
  return !!(parser || members) || [kinds].flat().includes('object');
}

/** Whether a list of records is written as levels of indexed keys: `series: { 1: { color: 'red' } }`. */
export function holdsIndices(value: unknown, { members }: Field): boolean {
  const properties = members && isLevel(value) ? propertiesOf(value) : [];
  return properties.length > 0 && properties.every((property) => /^\d+($|[.[])/.test(`${property}`));
}

/** The longest ending that fits has the name, but a key that is written out under a scope always counts. */
function claimsOn(name: string, endings: string[], names: Names): Claim[] {
  const claims: Claim[] = [];
  for (const ending of endings) {
    const prefix = name.slice(0, name.length - ending.length);
    const isTaken = claims.length > 0;
    for (const leaf of names.leaves.get(ending) ?? []) {
      const counts = !isTaken || (leaf.key === ending && !claims.some(([, other]) => other === leaf));
      if (counts) claims.push([prefix + leaf.key, leaf]);
    }
  }
  return claims;
}

function isInside(value: object, entry: Entry | undefined): boolean {
  return !!entry && (entry.level === value || isInside(value, entry.parent));
}

/** Every key that the values hold for a schema, with the names that fit no field, for the check of near misses. */
export function listingOf(root: object, rootNames: Names): Listing {
  const listing: Listing = { entries: new Map(), flattened: [] };
  const queue: [Entry, Part][] = [];
  const seen = new Set<object>();
  let revisits = 0;

  function entriesIn(level: object, parent?: Entry): Entry[] {
    const depth = parent ? parent.depth + 1 : 0;
    const isSeen = seen.has(level);
    if (depth > MAX_DEPTH || (isSeen && (revisits > MAX_REVISITS || isInside(level, parent)))) return [];
    const properties = propertiesOf(level);
    if (isSeen) revisits += properties.length;
    seen.add(level);
    const start = parent ? `${parent.name}.` : '';
    return properties.map((property) => ({ name: start + property, level, property, parent, depth }));
  }

  function enter(level: object, part: Part, parent?: Entry): void {
    for (const entry of entriesIn(level, parent)) queue.push([entry, part]);
  }

  function visitIndices(list: Entry, indices: object, key: string, { members = {} }: Field): void {
    for (const entry of entriesIn(indices, list)) {
      const record = valueIn(indices, entry.property);
      const recordKey = `${key}.${entry.property}`;
      const part = { names: memberNamesOf(members), keyStart: `${recordKey}.`, nameStart: entry.name.length + 1 };
      const hasMembers = /^\d+$/.test(`${entry.property}`) && isLevel(record) && propertiesOf(record).length > 0;
      if (hasMembers) enter(record, part, entry);
      else addTo(listing.entries, recordKey, entry);
    }
  }

  function visit(entry: Entry, part: Part): void {
    const { names, keyStart, nameStart } = part;
    const name = entry.name.slice(nameStart);
    const endings = (text: string) => (keyStart ? [text] : endingsOf(text, names));
    const claimsOf = (text: string) => claimsOn(text, endings(text), names);
    const claims = claimsOf(name);
    const isHolder = endings(name).some((ending) => names.levels.has(ending));
    const list = claims.find(([, { field }]) => field.members);
    const value = (isHolder || list ? valueIn : peekIn)(entry.level, entry.property);

    if (list && holdsIndices(value, list[1].field)) {
      visitIndices(entry, value as object, keyStart + list[0], list[1].field);
      return;
    }
    if (claims.length === 0 && !isHolder) {
      const [, head, tail] = INDEXED.exec(name) ?? [];
      const [listKey] = (head && claimsOf(head).find(([, { field }]) => field.members)) || [];
      addTo(listing.entries, keyStart + (listKey ? listKey + tail : name), entry);
      if (listKey) return;
    }

    const isNested = isLevel(value);
    const takers = isNested ? claims.filter(([, { field }]) => takesObjects(field)) : claims;
    for (const [key, leaf] of isHolder ? takers : claims) {
      const isForOneLeaf = key !== name && !keyStart;
      addTo(listing.entries, keyStart + key, isForOneLeaf ? { ...entry, leaf } : entry);
    }
    if (isNested && (isHolder || takers.length === 0)) enter(value, part, entry);
    if (!isNested && isHolder && claims.length === 0) {
      addTo(listing.entries, keyStart + name, entry);
      const inside = names.levels.get(name);
      const isBlank = value == null || (isString(value) && !value.trim());
      if (inside !== undefined && !isBlank) listing.flattened.push([entry.name, inside]);
    }
  }

  enter(root, { names: rootNames, keyStart: '', nameStart: 0 });
  // The queue grows on the way, so the flattest spelling of a key comes first.
  for (const [entry, part] of queue) visit(entry, part);
  return listing;
}
