import { fields, type Leaf, type LookupObject, type Schema } from '@unmarshal/core';
import { type Flag, flagNamesOf, flagsOf, isFlag, splitAtDashes } from './flags.js';
import { asStray } from './words.js';

/** A command line as a lookup, with what it leaves for the caller. */
export interface ArgvLookup extends LookupObject {
  /** The arguments that are neither a flag nor its value. It takes the schema to know which flags have values. */
  positionals(schema: Schema): string[];
  /** What follows `--`. */
  rest: string[];
}

interface Use {
  flag: Flag;
  value: string | Error;
  /** The place of the argument that it took as its value. */
  taken?: number | undefined;
}

/** A field's own key and its alias set the same thing, so a repeat counts across both. */
function allNamesOf(leaf: Leaf): string[] {
  const alias = leaf.field.keys?.argv;
  return [...flagNamesOf(leaf.field.name, leaf), ...(alias ? flagNamesOf(alias, leaf) : [])];
}

/** The command line: `--kebab-case value`, `--a=b`, `--flag`, `--no-flag`, aliases from `keys.argv`, and repeats for lists. */
export function argvLookup(argv: readonly string[] = process.argv.slice(2)): ArgvLookup {
  const [args, rest] = splitAtDashes(argv);
  const flags = flagsOf(args);

  function usesOf(leaf: Leaf): Use[] {
    const names = allNamesOf(leaf);
    const isSwitch = leaf.field.type === 'boolean';
    return flags.flatMap((flag): Use[] => {
      const { name, inline, next } = flag;
      if (!names.includes(name)) {
        if (!isSwitch || !names.includes(name.replace(/^--no-/, '--'))) return [];
        return [{ flag, value: inline === undefined ? 'false' : new Error('it takes no value') }];
      }
      if (inline !== undefined) return [{ flag, value: inline }];
      const following = args[next ?? -1];
      // A switch leaves the next argument alone, unless that would make `--verbose false` mean true.
      if (isSwitch && !/^(true|false)$/i.test(following ?? '')) return [{ flag, value: 'true' }];
      return [{ flag, taken: next, value: following ?? new Error(`it needs a value, as in ${name}=VALUE`) }];
    });
  }

  return {
    source: 'argv',
    rest,
    read(key, leaf, warn) {
      // The alias is probed as a key of its own, but the field's key answers for both.
      if (key !== leaf.field.name) return undefined;
      const values = usesOf(leaf).map(({ value }) => value);
      const last = values.at(-1);
      if (values.length < 2) return last;
      if (leaf.field.type === 'list') return values.find((value) => value instanceof Error) ?? values.join();
      if (values.some((value) => value !== last)) warn('is repeated with different values: the last is used');
      return last;
    },
    keys(leaves) {
      const held = leaves.filter((leaf) => usesOf(leaf).length > 0);
      const known = new Set(held.flatMap(usesOf).map(({ flag }) => flag));
      return [
        ...held.map(({ key }) => key),
        ...flags.filter((flag) => !known.has(flag)).map(({ name }) => asStray(name)),
      ];
    },
    locate: (key, leaf) => ({
      key: (leaf && (usesOf(leaf).at(-1)?.flag.name ?? allNamesOf(leaf)[0])) ?? key.slice(asStray('').length),
    }),
    positionals(schema) {
      const leaves = fields(schema).flatMap((info) => info.alternatives.map((field) => ({ ...info, field })));
      const taken = new Set(leaves.flatMap(usesOf).map((use) => use.taken));
      return args.filter((argument, at) => !isFlag(argument) && !taken.has(at));
    },
  };
}
