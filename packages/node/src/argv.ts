import type { Issue, Leaf, LookupObject, Schema } from '@unmarshal/core';
import { addTo, keyOf, toIssue } from '@unmarshal/core/internal';
import { flagNamesOf } from './flag-names.js';
import { type Answer, answerOf, type Mention, ONLY_OFF, useOf } from './flag-values.js';
import { isFlag, splitAtDashes } from './flags.js';
import { strayKeyOf } from './indexed.js';
import { isIndexed, learnRoles, leavesOf, roleOf } from './leaves.js';
import { type SortedFlags, sortFlags, withoutNo } from './sort-flags.js';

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

/** The command line: `--kebab-case value`, `--a=b`, `--flag`, `--no-flag`, aliases from `keys.argv`, and repeats for lists. */
export function argvLookup(argv: readonly string[] = process.argv.slice(2)): ArgvLookup {
  const [args, rest] = splitAtDashes(argv);
  /** The flags behind the indexed and stray keys that were listed. */
  const listed = new Map<string, (Mention & { label: string })[]>();
  const understood = new Set<string>();
  // Core asks again for each misspelt flag, which must not cost another pass over the arguments.
  const sortedFor = new WeakMap<readonly Leaf[], SortedFlags>();
  const answers = new WeakMap<Leaf, Answer>();
  /** Those of the schema whose keys were listed last. */
  let issues: Issue[] = [];

  function sorted(leaves: readonly Leaf[]): SortedFlags {
    const flags = sortedFor.get(leaves) ?? sortFlags(args, leaves, understood);
    sortedFor.set(leaves, flags);
    return flags;
  }

  const mentionsOf = (leaf: Leaf): Mention[] => sorted(roleOf(leaf).leaves).held.get(leaf) ?? [];

  function answerFor(key: string, leaf: Leaf): Answer {
    if (isIndexed(leaf)) return answerOf(listed.get(key) ?? [], leaf.field, args);
    const answer = answers.get(leaf) ?? answerOf(mentionsOf(leaf), leaf.field, args);
    answers.set(leaf, answer);
    return answer;
  }

  return {
    source: 'argv',
    rest,
    read(key, leaf, warn) {
      const { field } = leaf;
      // The alias is probed as a key of its own, but the field's key answers for both.
      const isAlias = key === field.keys?.argv && key !== keyOf(field);
      if (isAlias || (key !== leaf.key && !isIndexed(leaf))) return undefined;
      const { raw, remark } = answerFor(key, leaf);
      if (remark) warn(...remark);
      return raw;
    },
    keys(leaves) {
      learnRoles(leaves);
      const { held, indexed, misnegated, strays } = sorted(leaves);
      const byKey: typeof listed = new Map();
      for (const mention of indexed) {
        const label = mention.field ? mention.flag.name : mention.flag.name.replace(RUN_ON, '$1…');
        for (const key of mention.keys) addTo(byKey, key, { ...mention, label });
      }
      for (const flag of strays) {
        if (understood.has(flag.name) || understood.has(withoutNo(flag.name))) continue;
        const label = flag.name.replace(RUN_ON, '$1…');
        byKey.set(strayKeyOf(flag.name.replace(RUN_ON, ''), leaves), [{ flag, isNegated: false, label }]);
      }
      for (const [key, mentions] of byKey) listed.set(key, mentions);
      issues = [...new Set(misnegated.map(({ name }) => name))].map(misnegation);
      return new Set([...[...held.keys()].map(({ key }) => key), ...byKey.keys()]);
    },
    issues: () => issues,
    locate(key, leaf) {
      const name = !leaf || isIndexed(leaf) ? listed.get(key)?.at(-1)?.label : mentionsOf(leaf).at(-1)?.flag.name;
      return { key: name ?? (leaf && flagNamesOf(leaf)[0]) ?? key };
    },
    positionals(schema) {
      const { held, indexed } = sorted(leavesOf(schema, 'argv'));
      const taken = new Set([
        ...[...held].flatMap(([{ field }, mentions]) => mentions.map((mention) => useOf(mention, field, args).taken)),
        ...indexed.map((mention) => mention.field && useOf(mention, mention.field, args).taken),
      ]);
      return args.filter((argument, at) => !isFlag(argument) && !taken.has(at));
    },
  };
}
