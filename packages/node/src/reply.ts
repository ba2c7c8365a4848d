// A remote reply as a schema sees it: where each setting stands in it, and which ones are refused.
import {
  builder,
  explain,
  type Field,
  fields,
  type Leaf,
  type LookupObject,
  objectLookup,
  type Schema,
} from '@unmarshal/core';
import { addTo, fieldAlone, isRecord, isWithin, valueAt } from '@unmarshal/core/bindings';

export type Values = Record<string, unknown>;

/** One schema's verdict on replies. */
export interface Judge {
  leaves: readonly Leaf[];
  refusedIn(reply: Values): Leaf[];
}

export const replyLookup = (reply: Values): LookupObject => ({ ...objectLookup(reply), source: 'sdk' });

const isSet = (leaf: Leaf, lookup: LookupObject): boolean => lookup.read(leaf.key, leaf, () => {}) != null;

/** A leaf's key and, for a list of records, the listed keys that edit it. */
function keysOf({ key, field }: Leaf, listed: readonly string[]): string[] {
  const edits = field.members ? listed.filter((one) => one.startsWith(`${key}.`) || one.startsWith(`${key}[`)) : [];
  return [key, ...edits];
}

/** Judges each setting by itself, which is all that the leaves allow. `isSole` tells whether `required` counts. */
export function settingsJudge(leaves: readonly Leaf[], isSole: () => boolean): Judge {
  const byPath = new Map<string, Leaf[]>();
  for (const leaf of leaves) addTo(byPath, leaf.path, leaf);
  const settings = [...byPath.values()].map((own) => {
    const alternatives = own.map(fieldAlone) as [Field, ...Field[]];
    return { own, schema: { value: own.length > 1 ? builder.or(...alternatives) : alternatives[0] } as Schema };
  });

  function refusedIn(reply: Values): Leaf[] {
    const lookup = replyLookup(reply);
    const listed = [...(lookup.keys?.(leaves) ?? [])];
    // Its only issues are about text that stands where a holder should.
    const holders = lookup.issues?.().map(({ key }) => `${key}.`) ?? [];
    const isLost = (leaf: Leaf) => holders.some((holder) => leaf.path.startsWith(holder)) && !isSet(leaf, lookup);
    return settings.flatMap(({ own, schema }) => {
      if (own.every(isLost)) return own;
      const view: LookupObject = {
        source: 'sdk',
        keys: () => own.flatMap((leaf) => keysOf(leaf, listed)),
        read: (key, leaf, warn) => lookup.read(key, own.find((one) => one.key === key) ?? leaf, warn),
      };
      // Another source may hold the records before a gap.
      const isRefused = explain(view, schema).issues.some(({ code, reason }) =>
        code === 'required' ? isSole() : code === 'invalid' && reason?.kind !== 'gap',
      );
      return isRefused ? own : [];
    });
  }
  return { leaves, refusedIn };
}

/** Judges a reply in the place of `remote` among all the lookups, so that rules and required settings count too. */
export function stackJudge(schema: Schema, lookups: readonly LookupObject[], remote: LookupObject): Judge {
  const settings = fields(schema).map(({ path, leavesFor }) => ({ path, own: leavesFor('sdk') }));

  function refusedIn(reply: Values): Leaf[] {
    const stack = lookups.map((lookup) => (lookup === remote ? replyLookup(reply) : lookup));
    const paths = explain(stack, schema)
      .issues.filter(({ severity, code, source }) => severity === 'error' && (code !== 'invalid' || source === 'sdk'))
      .flatMap(({ path, reason }) => (reason?.kind === 'rule' ? reason.paths : (path ?? [])));
    return settings.flatMap(({ path, own }) => (paths.some((one) => isWithin(one, path)) ? own : []));
  }
  return { leaves: settings.flatMap(({ own }) => own), refusedIn };
}

function levelOf(values: Values, name: string): Values | undefined {
  const level = valueAt(values, [name]);
  return isRecord(level) ? level : undefined;
}

/** `name` has dots both in keys and between the levels of a nested reply. */
function copyEntry(to: Values, from: Values, name: string): Values {
  const result = new Map(Object.entries(to));
  if (Object.hasOwn(from, name)) result.set(name, from[name]);
  else result.delete(name);
  for (const { index } of name.matchAll(/\./g)) {
    const level = name.slice(0, index);
    const [inner, source] = [levelOf(to, level), levelOf(from, level)];
    if (!inner && !source) continue;
    const copy = copyEntry(inner ?? {}, source ?? {}, name.slice(index + 1));
    if (Object.keys(copy).length > 0 || (inner && source)) result.set(level, copy);
    else if (inner) result.delete(level);
  }
  return Object.fromEntries(result);
}

/** `to`, with the `chosen` among a schema's `leaves` as they are in `from`: set, or left out. */
export function copySettings(to: Values, from: Values, chosen: readonly Leaf[], leaves: readonly Leaf[]): Values {
  const names = [to, from].map(replyLookup).flatMap((lookup) => {
    const listed = [...(lookup.keys?.(leaves) ?? [])];
    return chosen.flatMap((leaf) =>
      keysOf(leaf, listed).map((key) => lookup.locate?.(key, key === leaf.key ? leaf : undefined)?.key ?? key),
    );
  });
  return [...new Set(names)].reduce((values, name) => copyEntry(values, from, name), to);
}

/** Leaves out a key that a good setting shares, where the refused one has a value under a key of its own. */
function blamedAmong(refused: readonly Leaf[], reply: Values, leaves: readonly Leaf[]): Leaf[] {
  const lookup = replyLookup(reply);
  lookup.keys?.(leaves);
  const isShared = ({ key }: Leaf) => leaves.some((other) => other.key === key && !refused.includes(other));
  const hasOwnValue = ({ path }: Leaf) =>
    refused.some((one) => one.path === path && !isShared(one) && isSet(one, lookup));
  return refused.filter((leaf) => !(isShared(leaf) && hasOwnValue(leaf)));
}

/** The values, with each refused setting as the newest of the `earlier` replies that is good for it has it. */
export function mend(values: Values, earlier: readonly Values[], { leaves, refusedIn }: Judge): Values {
  let mended = values;
  let refused = earlier.length > 0 ? refusedIn(mended) : [];
  for (const reply of earlier) {
    if (refused.length === 0) return mended;
    mended = copySettings(mended, reply, blamedAmong(refused, mended, leaves), leaves);
    refused = refusedIn(mended);
  }
  // Of a setting that was never good, an issue should tell the newest value.
  return copySettings(mended, values, refused, leaves);
}
