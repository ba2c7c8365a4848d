import type { LookupObject } from '@unmarshal/core';
import { assignmentsLookup } from './assignments-lookup.js';
import { parseDotenv } from './dotenv.js';
import { createExpander, type Surroundings } from './expander.js';
import { checkFormat, type Format, formatOfText } from './formats.js';
import { parseJson } from './json.js';
import { hasError, type Outcome } from './outcome.js';
import { Problem, type Report } from './problem.js';
import { normalize } from './read-text.js';
import { meetingSchemas } from './secrets.js';
import type { Tree } from './tree.js';
import { treeLookup } from './tree-lookup.js';
import { following, type Loaded } from './watch.js';
import { parseYaml } from './yaml.js';

export type Contents = Outcome<LookupObject>;

type Values = Contents['values'];

export interface ReadOptions {
  section?: string | undefined;
  /** Given with `expand`. */
  surroundings?: Surroundings | undefined;
  prefix?: string | undefined;
}

export function valuesOfTree(root: Tree, label: string, { section, surroundings }: ReadOptions): Values {
  const entriesOf = ({ value, line }: Tree) => {
    if (value === null || value instanceof Map) return value;
    throw new Problem('must hold keys and values, not a list or a single value', line);
  };
  let entries = entriesOf(root);
  if (entries && section !== undefined) {
    for (const name of entries.has(section) ? [section] : section.split('.')) {
      const tree: Tree | undefined = entries?.get(name);
      if (!tree) return 'missing';
      entries = entriesOf(tree);
    }
  }
  return entries ? treeLookup(entries, label, surroundings && createExpander(surroundings)) : 'empty';
}

export function valuesOfText(
  given: string,
  format: Format | undefined,
  label: string,
  options: ReadOptions,
  report: Report,
): Values {
  const text = normalize(given);
  if (text.startsWith('```')) throw new Problem('starts with a Markdown code fence; remove the ``` lines', 1);
  if (format !== 'dotenv') checkFormat(text);
  const known = format ?? formatOfText(text);
  if (known !== 'dotenv') return valuesOfTree((known === 'json' ? parseJson : parseYaml)(text, report), label, options);
  if (options.section !== undefined) throw new Problem('is a .env file, which has no sections');
  const assignments = parseDotenv(text, report, !!options.surroundings);
  return assignments.size > 0 ? assignmentsLookup([[label, assignments]], 'file', options) : 'empty';
}

/** A lookup over whatever the contents are now. It also changes with the .env files that fill it in. */
export function contentsLookup(loaded: Loaded<Contents>, { surroundings }: ReadOptions): LookupObject {
  const { current } = loaded;
  const values = () => {
    const { values } = current();
    return typeof values === 'string' ? undefined : values;
  };
  const lookup: LookupObject = {
    source: 'file',
    read: (key, leaf, warn) => values()?.read(key, leaf, warn),
    keys: (leaves) => values()?.keys?.(leaves) ?? [],
    locate: (key, leaf) => values()?.locate?.(key, leaf),
    issues: () => current().issues,
    status: () => (hasError(current()) ? 'error' : 'ready'),
  };
  return following(meetingSchemas(lookup, surroundings?.secrets), loaded, surroundings?.dotenv);
}
