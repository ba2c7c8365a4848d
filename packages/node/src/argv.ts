import type { Field, Leaf, LookupObject, Schema } from '@unmarshal/core';
import { REMARKS, typeOf } from '@unmarshal/core/bindings';
import { flagNamesOf } from './flag-names.js';
import { type Flag, flagsOf, isFlag, splitAtDashes } from './flags.js';
import { type Indexed, indexedReader, strayKeyOf } from './indexed.js';
import { isIndexed, learnRoles, leavesOf, ownKeyOf } from './leaves.js';

/** A command line as a lookup, with what it leaves for the caller. */
export interface ArgvLookup extends LookupObject {
  /** The arguments that are neither a flag nor its value. It takes the schema to know which flags have values. */
  positionals(schema: Schema): string[];
  /** What follows `--`. */
  rest: string[];
}

/** A flag that names a setting. */
interface Mention {
  flag: Flag;
  /** It has `no-` before the name. */
  isNegated: boolean;
}

interface Use {
  value: string | Error;
  /** The place of the argument that it took as its value. */
  taken?: number | undefined;
}

const isSwitch = (field: Field): boolean => typeOf(field).bare !== undefined;

function useOf({ flag, isNegated }: Mention, field: Field, args: readonly string[]): Use {
  const { name, inline, next } = flag;
  const { bare } = typeOf(field);
  if (isNegated && bare === undefined) return { value: new Error('only a switch can be turned off') };
  if (isNegated) return { value: inline === undefined ? 'false' : new Error('it takes no value') };
  if (inline !== undefined) return { value: inline };
  const following = args[next ?? -1];
  // A switch leaves the next argument alone, unless that would make `--verbose false` mean true.
  if (bare !== undefined && !/^(true|false)$/i.test(following ?? '')) return { value: bare };
  return { taken: next, value: following ?? new Error(`it needs a value, as in ${name}=VALUE`) };
}

function mentionsOf(leaf: Leaf, flags: readonly Flag[]): Mention[] {
  const names = flagNamesOf(leaf);
  return flags.flatMap((flag): Mention[] => {
    if (names.includes(flag.name)) return [{ flag, isNegated: false }];
    const isNegated = names.includes(flag.name.replace(/^--no-/, '--')) && isSwitch(leaf.field);
    return isNegated ? [{ flag, isNegated }] : [];
  });
}

/** A schema's view of the flags: the leaves that they set, the records' members that they set, and the rest. */
function sortFlags(flags: readonly Flag[], leaves: readonly Leaf[], understood: Set<string>) {
  const held = leaves.flatMap((leaf) => mentionsOf(leaf, flags).map((mention) => ({ ...mention, leaf })));
  const known = new Set(held.map(({ flag }) => flag));
  const indexedAs = indexedReader(leaves, 'argv', flagNamesOf, understood);
  const indexed: (Mention & Indexed)[] = [];
  const strays: Flag[] = [];
  for (const flag of flags.filter((one) => !known.has(one))) {
    const plain = indexedAs(flag.name);
    // `no-` may stand before the list or before the member.
    const positive = flag.name.replace(/(^--|[.[])no-/, '$1');
    const negated = plain?.field ? undefined : indexedAs(positive);
    if (negated && (negated.field || !plain)) indexed.push({ ...negated, flag, isNegated: true });
    else if (plain) indexed.push({ ...plain, flag, isNegated: false });
    else if (!understood.has(flag.name) && !understood.has(positive)) strays.push(flag);
  }
  return { held, indexed, strays };
}

/** The command line: `--kebab-case value`, `--a=b`, `--flag`, `--no-flag`, aliases from `keys.argv`, and repeats for lists. */
export function argvLookup(argv: readonly string[] = process.argv.slice(2)): ArgvLookup {
  const [args, rest] = splitAtDashes(argv);
  const flags = flagsOf(args);
  /** The flags behind the indexed and stray keys that were listed. */
  const listed = new Map<string, Mention[]>();
  const understood = new Set<string>();

  const mentionsFor = (key: string, leaf?: Leaf): Mention[] =>
    !leaf || isIndexed(leaf) ? (listed.get(key) ?? []) : mentionsOf(leaf, flags);

  return {
    source: 'argv',
    rest,
    read(key, leaf, warn) {
      const { field } = leaf;
      // The alias is probed as a key of its own, but the field's key answers for both.
      const isAlias = key === field.keys?.argv && key !== ownKeyOf(field);
      if (isAlias || (key !== leaf.key && !isIndexed(leaf))) return undefined;
      const values = mentionsFor(key, leaf).map((mention) => useOf(mention, field, args).value);
      const last = values.at(-1);
      if (values.length < 2) return last;
      const { repeated } = typeOf(field);
      if (repeated) return values.find((value) => value instanceof Error) ?? repeated(values as string[]);
      if (values.some((value) => value !== last)) warn(REMARKS.repeated, { kind: 'repeated' });
      return last;
    },
    keys(leaves) {
      learnRoles(leaves);
      const { held, indexed, strays } = sortFlags(flags, leaves, understood);
      const byKey = new Map<string, Mention[]>();
      for (const mention of indexed) {
        for (const key of mention.keys) byKey.set(key, [...(byKey.get(key) ?? []), mention]);
      }
      for (const flag of strays) byKey.set(strayKeyOf(flag.name, leaves), [{ flag, isNegated: false }]);
      for (const [key, mentions] of byKey) listed.set(key, mentions);
      return new Set([...held.map(({ leaf }) => leaf.key), ...byKey.keys()]);
    },
    locate: (key, leaf) => ({ key: mentionsFor(key, leaf).at(-1)?.flag.name ?? (leaf && flagNamesOf(leaf)[0]) ?? key }),
    positionals(schema) {
      const { held, indexed } = sortFlags(flags, leavesOf(schema, 'argv'), understood);
      const taken = new Set([
        ...held.map((mention) => useOf(mention, mention.leaf.field, args).taken),
        ...indexed.map((mention) => mention.field && useOf(mention, mention.field, args).taken),
      ]);
      return args.filter((argument, at) => !isFlag(argument) && !taken.has(at));
    },
  };
}
