// Walks nested values, and lists each one under the flat key that the resolver will ask for.
import { addTo, isString, MAX_DEPTH } from '../../plain-data.js';
import { ORDER } from '../../spelling.js';
import type { DefinedField } from '../../types/type.js';
import type { LeafInfo, SchemaView } from '../open-lookup.js';
import type { IndexedName, KeyKind, TreeEntry, TreeFormat } from './format.js';
import { getProperties, getValue, holdsIndices, peekValue } from './level.js';
import { getEndings, getTreeNames, getWholeRecordNames, matchName, type TreeNames } from './names.js';

export interface Listing {
  /** By key. Names that match no field are included, so that the resolver can check them for typos. */
  entries: Map<string, TreeEntry[]>;
  /** The holders that have a single value instead of a level, each with an example of a name that belongs inside. */
  flatHolders: { entry: TreeEntry; example: string; isInRecord: boolean }[];
}

/** The names that apply at some place in the tree: the schema's, or those of one record's members. */
interface Context {
  names: TreeNames;
  isRecord: boolean;
  /** The text before each key: `series.1.` */
  keyStart: string;
  /** The length of the text before each name. */
  nameStart: number;
  /** The first spelling of a member wins, even if a later one is its key. */
  prefersFirst?: boolean;
}

/** Objects that refer to each other can be reached in exponentially many ways, so only so many are followed. */
const MAX_REVISITS = 5000;
/** How much scopes and indices may add to a name. A name repeats the names above it, so its length needs a limit. */
const MAX_EXTRA_LENGTH = 1024;

function acceptsObjects({ parser, members, definition, type }: DefinedField): boolean {
  const types = definition ? (definition.json?.type ?? 'object') : type;
  return !!(parser || members) || [types].flat().includes('object');
}

const isInside = (level: object, entry: TreeEntry | undefined): boolean =>
  !!entry && (entry.level === level || isInside(level, entry.parent));

function getRank(name: string, { key, path }: LeafInfo): number {
  if (name === key) return 0;
  return name === path ? 1 : 2;
}

function getRecordContext({ members }: LeafInfo, key: string, nameStart: number, prefersFirst: boolean): Context {
  return { names: getTreeNames(members as SchemaView), isRecord: true, keyStart: `${key}.`, nameStart, prefersFirst };
}

function getOrder({ name, depth }: TreeEntry, leaf: LeafInfo, rank: number, context: Context): number {
  if (context.prefersFirst) return 0;
  if (!context.isRecord || context.keyStart) return rank;
  // In a whole record, the key as one property comes first, and then the path with a level for each holder.
  if (name === leaf.key && depth === 0) return 0;
  return name === leaf.path && depth === leaf.segments.length - 1 ? 1 : 2 + rank;
}

export function listTree<Node>(root: object, view: SchemaView, format: TreeFormat<Node>): Listing {
  const listing: Listing = { entries: new Map(), flatHolders: [] };
  const rootNames = format.isRecord ? getWholeRecordNames(view) : getTreeNames(view);
  const { maxNameLength = Infinity } = format;
  const maxLength = Math.min(maxNameLength, rootNames.longest + MAX_EXTRA_LENGTH);
  const queue: (() => void)[] = [];
  let seen: Set<object> | undefined;
  let revisits = 0;

  const endingsOf = (name: string, { names, isRecord }: Context) => (isRecord ? [name] : getEndings(name, names));

  function add(key: string, entry: TreeEntry, node: Node, kind: KeyKind): void {
    if (!format.ignores?.(entry, node, kind)) addTo(listing.entries, key, entry);
  }

  /** Queues a level's entries. The schema limits how many levels are expected, so only the others count as revisits. */
  function enter(level: object, context: Context, parent: TreeEntry | undefined, isExpected: boolean): void {
    const depth = parent ? parent.depth + 1 : 0;
    const start = parent ? `${parent.name}.` : '';
    const isRevisit = !isExpected && seen?.has(level);
    if (depth > MAX_DEPTH || start.length > maxLength) return;
    if ((isRevisit && revisits > MAX_REVISITS) || (!isExpected && isInside(level, parent))) return;
    const properties = getProperties(level);
    if (isRevisit) revisits += properties.length;
    if (!isExpected) seen = (seen ?? new Set()).add(level);
    // The entries are created late, so that those of a huge level are not all in memory at once.
    queue.push(() => {
      for (const property of properties) {
        const name = start + property;
        if (name.length <= maxNameLength)
          visit({ name, level, property, parent, depth, leaf: undefined, rank: 0, order: 0 }, context);
      }
    });
  }

  /** Splits a name such as `series.1.color` after the name of a list. */
  function findList(name: string, context: Context) {
    if (!context.names.lists.some((list) => name.includes(list))) return undefined;
    for (const { index } of name.slice(0, maxLength).matchAll(/[.[]/g)) {
      const tail = name.slice(index);
      const needsId = !/^.\d/.test(tail) && tail !== `.${ORDER}`;
      const matches = matchName(endingsOf(name.slice(0, index), context), context.names);
      const list = matches.find(({ leaf }) => leaf.members && (!needsId || leaf.field.id));
      if (list) return { leaf: list.leaf, key: context.keyStart + list.scope + list.leaf.key, tail };
    }
    return undefined;
  }

  /** Whether the value of a list is written by id, as in `plans: { pro: { price: 39 } }`, and is not one record. */
  function holdsIds(level: object, { field, members }: LeafInfo): boolean {
    if (!field.id) return false;
    const { leaves, levels } = getWholeRecordNames(members as SchemaView);
    const isEdit = (property: string | number) =>
      !leaves.has(`${property}`) &&
      !levels.has(`${property}`) &&
      (`${property}`.includes('.') || !!format.getLevel(peekValue(level, property) as Node));
    const properties = getProperties(level);
    return properties.length > 0 && properties.every(isEdit);
  }

  /** A name that sets nothing. It may be a typo or, outside a record, a scope. */
  function visitUnknown(entry: TreeEntry, name: string, node: Node, context: Context): void {
    if (context.isRecord) {
      // A dotted key inside its holder may be written with a level for each dot.
      const level = format.getLevel(node);
      const isKeyStart = level && [...context.names.leaves.keys()].some((known) => known.startsWith(`${name}.`));
      if (isKeyStart) enter(level, context, entry, true);
      else add(context.keyStart + name, entry, node, 'indexed');
      return;
    }
    const key = format.getUnknownKey ? format.getUnknownKey(name, node) : name;
    if (key === undefined) return;
    add(key, entry, node, 'plain');
    const level = format.getLevel(node);
    if (level) enter(level, context, entry, false);
  }

  function visitIndexed(entry: TreeEntry, { keys, leaf, isRecord }: IndexedName, node: Node, context: Context): void {
    const level = format.getLevel(node);
    const hasChildren = !!level && getProperties(level).length > 0;
    if (hasChildren && leaf && isRecord) {
      for (const key of keys) enter(level, getRecordContext(leaf, key, entry.name.length + 1, true), entry, true);
    } else if (hasChildren && (!leaf || (format.matchIndexed && holdsIndices(level, leaf.field)))) {
      // The format's own spelling of a member may continue on the next level.
      enter(level, context, entry, true);
    } else for (const key of keys) add(key, { ...entry, leaf }, node, 'indexed');
  }

  /** A name that is no field's and no holder's. */
  function visitUnmatched(entry: TreeEntry, name: string, context: Context): void {
    const list = findList(name, context);
    const pattern = list?.leaf.field.id ? /^\.([^.[]+)(?:\.(.+))?$/s : /^\.(\d+)(?:\.(.+))?$/s;
    const [, index, member] = pattern.exec(list?.tail ?? '') ?? [];
    if (list && member) {
      const nameStart = entry.name.length - member.length;
      visit(entry, getRecordContext(list.leaf, `${list.key}.${index}`, nameStart, !!format.matchIndexed));
      return;
    }
    // `series: { 1: { … } }` edits the members that it names, whereas `'series.1': { … }` is a whole record.
    const isRecord = `${entry.property}` === index;
    const node = (isRecord ? getValue : peekValue)(entry.level, entry.property) as Node;
    const usual = list && { keys: [list.key + list.tail], leaf: list.leaf, isRecord };
    const indexed = isRecord ? usual : (format.matchIndexed?.(entry.name) ?? usual);
    if (indexed) visitIndexed(entry, indexed, node, context);
    else visitUnknown(entry, name, node, context);
  }

  function visit(entry: TreeEntry, context: Context): void {
    const { names, keyStart, isRecord } = context;
    const name = entry.name.slice(context.nameStart);
    // `series.1.` is no scope, so the `title` in `series.1.title` is a member even if the schema has its own `title`.
    const tailLength = findList(name, context)?.tail.length ?? 0;
    const endings = endingsOf(name, context).filter((ending) => ending.length > tailLength);
    const matches = matchName(endings, names);
    const isHolder = endings.some((ending) => names.levels.has(ending));
    if (matches.length === 0 && !isHolder) {
      visitUnmatched(entry, name, context);
      return;
    }

    const list = matches.find(({ leaf }) => leaf.members);
    const node = (isHolder || list ? getValue : peekValue)(entry.level, entry.property) as Node;
    const level = format.getLevel(node);
    if (level && list && (holdsIndices(level, list.leaf.field) || holdsIds(level, list.leaf))) {
      enter(level, context, entry, !list.scope);
      return;
    }

    const kind = isRecord ? 'indexed' : 'plain';
    const takers = level ? matches.filter(({ leaf }) => acceptsObjects(leaf.field)) : matches;
    for (const { leaf, scope } of isHolder ? takers : matches) {
      const rank = getRank(name.slice(scope.length), leaf);
      const order = getOrder(entry, leaf, rank, context);
      add(keyStart + scope + leaf.key, { ...entry, leaf, rank, order }, node, scope ? 'scoped' : kind);
    }
    if (level) {
      if (isHolder || (takers.length === 0 && !isRecord)) enter(level, context, entry, names.levels.has(name));
    } else if (matches.length === 0) {
      add(keyStart + name, entry, node, kind);
      const example = names.levels.get(name);
      const raw = example === undefined ? undefined : format.getRaw(node, undefined);
      const isBlank = raw == null || (isString(raw) && !raw.trim());
      if (!isBlank) listing.flatHolders.push({ entry, example: example as string, isInRecord: isRecord });
    }
  }

  enter(root, { names: rootNames, isRecord: !!format.isRecord, keyStart: '', nameStart: 0 }, undefined, true);
  // The walk is breadth first, so the flattest spelling of a key is listed first.
  for (const visitLevel of queue) visitLevel();
  return listing;
}
