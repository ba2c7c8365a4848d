import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Issue, LookupObject } from '@unmarshal/core';
import { assignmentsLookup } from './assignments-lookup.js';
import { attempt } from './contents.js';
import { type Assignments, parseDotenv } from './dotenv.js';
import { expandAssignments } from './expand.js';
import { labelOf, toPath } from './paths.js';
import { normalize, readText } from './read-text.js';

/** Which .env files `dotenvLookup` reads, and how. */
export interface DotenvOptions {
  /** Where the files are. The working directory unless given. */
  dir?: string | URL | undefined;
  /** Adds `.env.MODE` and `.env.MODE.local`. `NODE_ENV` unless given. */
  mode?: string | undefined;
  /** Fills in `$VAR`, `${VAR}` and `${VAR:default}` from the environment and these files. */
  expand?: boolean | undefined;
  /** What the variables' names start with, such as `APP_`. */
  prefix?: string | undefined;
}

/** Values from `.env`, `.env.local`, `.env.MODE` and `.env.MODE.local`, the later winning. `process.env` is not changed. */
export function dotenvLookup({
  dir = '.',
  mode = process.env.NODE_ENV,
  expand,
  prefix,
}: DotenvOptions = {}): LookupObject {
  const files: [string, Assignments][] = [];
  const issues: Issue[] = [];
  for (const name of new Set(['.env', '.env.local', ...(mode ? [`.env.${mode}`, `.env.${mode}.local`] : [])])) {
    const path = resolve(toPath(dir), name);
    const label = labelOf(path);
    const [assignments, found] = attempt(label, 'env', (report) => {
      // A directory named .env is usually a Python environment.
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return undefined;
      return parseDotenv(normalize(readText(path, report) ?? ''), report);
    });
    if (assignments) files.unshift([label, assignments]);
    issues.push(...found);
  }
  if (expand) expandAssignments(files.map(([, assignments]) => assignments));
  return { ...assignmentsLookup(files, 'env', prefix), issues: () => issues };
}
