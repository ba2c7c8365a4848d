import type { Issue, LookupObject } from '@unmarshal/core';
import { assignmentsLookup } from './assignments-lookup.js';
import { parseDotenv } from './dotenv.js';
import { expandAssignments } from './expand.js';
import { type Format, formatOfText } from './formats.js';
import { parseJson } from './json.js';
import { fileIssue, Problem, type Report } from './problem.js';
import { normalize } from './read-text.js';
import type { Tree } from './tree.js';
import { treeLookup } from './tree-lookup.js';
import { parseYaml } from './yaml.js';

const MAX_PROBLEMS = 20;

/** What one reading of a file gave. */
export interface Contents {
  /** `empty` for a file with no entries, and `missing` where there is no such file or section. */
  values: LookupObject | 'empty' | 'missing';
  issues: readonly Issue[];
}

type Values = Contents['values'];

interface Options {
  section?: string | undefined;
  expand?: boolean | undefined;
  prefix?: string | undefined;
}

/** Runs a reader, and turns what it reports or throws into issues. */
export function attempt<T>(label: string, source: string, read: (report: Report) => T): [T | undefined, Issue[]] {
  const issues: Issue[] = [];
  const counts = { error: 0, warning: 0 };
  const report: Report = (problem) => {
    if (++counts[problem.severity] <= MAX_PROBLEMS) issues.push(fileIssue(problem, label, source));
  };
  try {
    return [read(report), issues];
  } catch (error) {
    return [undefined, [...issues, fileIssue(error, label, source)]];
  }
}

export function contentsOf(label: string, read: (report: Report) => Values): Contents {
  const [values = 'empty', issues] = attempt(label, 'file', read);
  return { values, issues };
}

export function valuesOfTree(root: Tree, label: string, { section, expand }: Options): Values {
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
  return entries ? treeLookup(entries, label, expand) : 'empty';
}

export function valuesOfText(
  given: string,
  format: Format | undefined,
  label: string,
  options: Options,
  report: Report,
): Values {
  const text = normalize(given);
  if (text.startsWith('```')) throw new Problem('starts with a Markdown code fence; remove the ``` lines', 1);
  const known = format ?? formatOfText(text);
  if (known !== 'dotenv') return valuesOfTree((known === 'json' ? parseJson : parseYaml)(text, report), label, options);
  if (options.section !== undefined) throw new Problem('is a .env file, which has no sections');
  const assignments = parseDotenv(text, report);
  if (options.expand) expandAssignments([assignments]);
  return assignments.size > 0 ? assignmentsLookup([[label, assignments]], 'file', options.prefix) : 'empty';
}

export const hasError = ({ issues }: Contents): boolean => issues.some(({ severity }) => severity === 'error');

/** A lookup over whatever the contents are now. */
export function contentsLookup(current: () => Contents): LookupObject {
  const values = () => {
    const { values } = current();
    return typeof values === 'string' ? undefined : values;
  };
  return {
    source: 'file',
    read: (key, leaf, warn) => values()?.read(key, leaf, warn),
    keys: (leaves) => values()?.keys?.(leaves) ?? [],
    locate: (key, leaf) => values()?.locate?.(key, leaf),
    issues: () => current().issues,
    status: () => (hasError(current()) ? 'error' : 'ready'),
  };
}
