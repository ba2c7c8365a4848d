import { addTo, type IndexedName, type LeafInfo } from '@unmarshal/core/internal';
import { flagNamesOf } from './flag-names.js';
import { isList, isSwitch, type Mention } from './flag-values.js';
import { type Flag, flagsOf } from './flags.js';
import { indexedReader } from './indexed.js';

/** A schema's view of the flags. */
export interface SortedFlags {
  /** Those that set a leaf, in their order. */
  held: Map<LeafInfo, Mention[]>;
  /** Those that set a record or one of its members. */
  indexed: (Mention & IndexedName)[];
  /** Those with `no-` before a setting that cannot be turned off. */
  misnegated: Flag[];
  strays: Flag[];
}

/** `no-` may stand before a setting, a list or a member. */
const withoutNo = (name: string): string => name.replace(/(^--|[.[])no-/, '$1');

/** `lists` are the leaves whose indexed flags count. */
export function sortFlags(
  args: readonly string[],
  leaves: readonly LeafInfo[],
  lists: readonly LeafInfo[] = leaves,
): SortedFlags {
  const sorted: SortedFlags = { held: new Map(), indexed: [], misnegated: [], strays: [] };
  const byName = new Map<string, LeafInfo[]>();
  for (const leaf of leaves) for (const name of new Set(flagNamesOf(leaf))) addTo(byName, name, leaf);
  const valued = new Map([...byName].map(([name, named]) => [name, !named.some(({ field }) => isSwitch(field))]));
  const indexedAs = indexedReader(lists, flagNamesOf);

  /** Sorts a flag that names no leaf, and gives the member that it sets. */
  function sortUnnamed(flag: Flag): IndexedName | undefined {
    const plain = indexedAs(flag.name);
    const positive = withoutNo(flag.name);
    const negated = plain?.leaf || positive === flag.name ? undefined : indexedAs(positive);
    if (negated && (negated.leaf || !plain)) sorted.indexed.push({ ...negated, flag, isNegated: true });
    else if (plain) sorted.indexed.push({ ...plain, flag, isNegated: false });
    else if (byName.has(positive)) sorted.misnegated.push(flag);
    else sorted.strays.push(flag);
    return plain;
  }

  /** Sorts a flag, and tells whether it is for the value of a secret. */
  function sort(flag: Flag): boolean {
    const named = byName.get(flag.name) ?? [];
    const opposite = flag.name.startsWith('--no-') ? (byName.get(withoutNo(flag.name)) ?? []) : [];
    // A setting that is itself called `no_tags` keeps its flag to itself.
    const negated = opposite.filter(({ field }) => isSwitch(field) || (isList(field) && named.length === 0));
    for (const leaf of new Set([...named, ...negated])) {
      addTo(sorted.held, leaf, { flag, isNegated: !named.includes(leaf) });
    }
    if (named.length + negated.length > 0)
      return !!valued.get(flag.name) && named.some(({ containsSecret }) => containsSecret);
    const member = sortUnnamed(flag)?.leaf;
    return !!member?.containsSecret && !isSwitch(member.field);
  }

  let secretAt = -1;
  for (const flag of flagsOf(args, (name) => valued.get(name))) {
    // `--password -p4ss` lacks its value, and an issue about `-p` would quote most of that.
    if (flag.at === secretAt && /^-[^-]./s.test(args[secretAt] as string)) continue;
    const takesSecret = sort(flag);
    if (takesSecret && flag.inline === undefined) secretAt = flag.at + 1;
  }
  return sorted;
}
