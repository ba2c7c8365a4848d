import type { LookupObject } from '@unmarshal/core';
import type { Open, OpenLookup } from '@unmarshal/core/internal';
import { parseDotenv } from './dotenv.js';
import { createExpander, type Surroundings } from './expander.js';
import { checkFormat, type Format, formatOfText } from './formats.js';
import { parseJson } from './json.js';
import type { Limits } from './limits.js';
import { assignmentsOpener } from './open-assignments.js';
import { fileTreeOpener } from './open-file-tree.js';
import { hasError, type Outcome } from './outcome.js';
import { Problem, type Report } from './problem.js';
import { normalize } from './read-text.js';
import type { Tree } from './tree.js';
import { following, type Loaded } from './watch.js';
import { parseYaml } from './yaml.js';

export type Contents = Outcome<Open>;

type Values = Contents['values'];

export interface ReadOptions {
  section?: string | undefined;
  /** Given with `expand`. */
  surroundings?: Surroundings | undefined;
  prefix?: string | undefined;
  limits: Limits;
}

export function valuesOfTree(root: Tree, label: string, { section, surroundings, limits }: ReadOptions): Values {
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
  return entries ? fileTreeOpener(entries, label, surroundings && createExpander(surroundings, limits)) : 'empty';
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
  if (known !== 'dotenv')
    return valuesOfTree((known === 'json' ? parseJson : parseYaml)(text, report, options.limits), label, options);
  if (options.section !== undefined) throw new Problem('is a .env file, which has no sections');
  const assignments = parseDotenv(text, report, options.limits, !!options.surroundings);
  return assignments.size > 0 ? assignmentsOpener([[label, assignments]], options) : 'empty';
}

/** A lookup over whatever the contents are now. It also changes with the .env files that fill it in. */
export function contentsLookup(loaded: Loaded<Contents>, { surroundings }: ReadOptions): LookupObject {
  const { current } = loaded;
  const open: Open = (view) => {
    const { values, issues } = current();
    const opened: OpenLookup = typeof values === 'string' ? { keys: () => [], read: () => undefined } : values(view);
    return { ...opened, issues: () => [...issues, ...(opened.issues?.() ?? [])] };
  };
  const lookup = following({ source: 'file', hasIssues: true, open, version: current }, loaded, surroundings?.dotenv);
  return { ...lookup, status: () => (hasError(current()) ? 'error' : 'ready') };
}
