import type { Issue, LookupObject, Schema } from '@unmarshal/core';
import {
  addTo,
  defineLookup,
  getOrCreate,
  getReadableLeaves,
  getViewOf,
  keyOf,
  type LeafInfo,
  type OpenLookup,
  type SchemaView,
  toIssue,
} from '@unmarshal/core/internal';
import { allLeavesOf } from './all-leaves.js';
import { flagNamesOf } from './flag-names.js';
import { type Answer, answerOf, type Mention, ONLY_OFF, useOf } from './flag-values.js';
import { isFlag, splitAtDashes } from './flags.js';
import { strayKeyOf } from './indexed.js';
import { sortFlags } from './sort-flags.js';

/** A command line as a lookup, with what it leaves for the caller. */
export interface ArgvLookup extends LookupObject {
  /** The arguments that are neither a flag nor its value. It takes the schema to know which flags have values. */
  positionals(schema: Schema): string[];
  /** What follows `--`. */
  rest: string[];
}

/** In `--token:abc`, or `--token abc` as one argument, the name runs on into a value, which may be a secret. */
const RUN_ON = /([\s:]).*/s;

const misnegation = (key: string): Issue =>
  toIssue({
    severity: 'warning',
    code: 'unknown-key',
    source: 'argv',
    key,
    reason: { kind: 'remark', text: `is ignored, as ${ONLY_OFF}` },
  });

function openArguments(args: readonly string[], view: SchemaView): OpenLookup {
  const { held, indexed, misnegated, strays } = sortFlags(args, view.leaves, getReadableLeaves(view));
  /** The flags behind the indexed and unknown keys. */
  const others = new Map<string, (Mention & { label: string })[]>();
  for (const mention of indexed) {
    const label = mention.leaf ? mention.flag.name : mention.flag.name.replace(RUN_ON, '$1…');
    for (const key of mention.keys) addTo(others, key, { ...mention, label });
  }
  for (const flag of strays) {
    const label = flag.name.replace(RUN_ON, '$1…');
    others.set(strayKeyOf(flag.name.replace(RUN_ON, ''), view.leaves), [{ flag, isNegated: false, label }]);
  }
  // Core reads a field again for each misspelt flag, which must not cost another pass over the arguments.
  const answers = new Map<LeafInfo, Answer>();

  return {
    keys: () => new Set([...[...held.keys()].map(({ key }) => key), ...others.keys()]),
    read(key, leaf, warn) {
      const { field, isIndexed } = leaf;
      // An alias has a leaf of its own, but the leaf of the field's key reads both flags.
      const isAlias = key === field.keys?.argv && key !== keyOf(field);
      if (isAlias || (key !== leaf.key && !isIndexed)) return undefined;
      const { raw, remark } = isIndexed
        ? answerOf(others.get(key) ?? [], field, args)
        : getOrCreate(answers, leaf, () => answerOf(held.get(leaf) ?? [], field, args));
      if (remark) warn(...remark);
      return raw;
    },
    locate(key, leaf) {
      const name = !leaf || leaf.isIndexed ? others.get(key)?.at(-1)?.label : held.get(leaf)?.at(-1)?.flag.name;
      return { key: name ?? (leaf && flagNamesOf(leaf)[0]) ?? key };
    },
    issues: () => [...new Set(misnegated.map(({ name }) => name))].map(misnegation),
  };
}

/** The command line: `--kebab-case value`, `--a=b`, `--flag`, `--no-flag`, aliases from `keys.argv`, and repeats for lists. */
export function argvLookup(argv: readonly string[] = process.argv.slice(2)): ArgvLookup {
  const [args, rest] = splitAtDashes(argv);
  return {
    ...defineLookup({ source: 'argv', hasIssues: true, open: (view) => openArguments(args, view) }),
    rest,
    positionals(schema) {
      const { held, indexed } = sortFlags(args, allLeavesOf(getViewOf(schema, 'argv')));
      const taken = new Set([
        ...[...held].flatMap(([{ field }, mentions]) => mentions.map((mention) => useOf(mention, field, args).taken)),
        ...indexed.map((mention) => mention.leaf && useOf(mention, mention.leaf.field, args).taken),
      ]);
      return args.filter((argument, at) => !isFlag(argument) && !taken.has(at));
    },
  };
}
