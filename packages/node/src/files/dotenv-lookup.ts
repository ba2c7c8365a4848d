import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LookupObject } from '@unmarshal/core';
import type { Open } from '@unmarshal/core/internal';
import { type Assignments, parseDotenv } from './dotenv.js';
import type { Surroundings } from './expander.js';
import type { Files } from './filler.js';
import { getLimits, type Limits } from './limits.js';
import { assignmentsOpener } from './open-assignments.js';
import { attempt, keepLastGood, type Outcome } from './outcome.js';
import { labelOf, toPath } from './paths.js';
import { normalize, readText } from './read-text.js';
import { createSecrets } from './secrets.js';
import { following, loadFrom } from './watch.js';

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
  /** A store follows edits, and keeps a file's last good values while it is broken. */
  watch?: boolean | undefined;
  /** Reads files of up to 10 MiB in any format, however much time and memory that takes. */
  allowLargeFiles?: boolean | undefined;
}

interface Stack {
  outcomes: Outcome<Assignments>[];
  files: Files;
  open: Open;
}

function loadFile(path: string, label: string, limits: Limits, expand: boolean | undefined): Outcome<Assignments> {
  return attempt(label, 'env', (report) => {
    // A directory named .env is usually a Python environment.
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return 'missing';
    const text = readText(path, report);
    if (text === undefined) return 'missing';
    const assignments = parseDotenv(normalize(text), report, limits, expand);
    return assignments.size > 0 ? assignments : 'empty';
  });
}

/** `dotenvLookup`, with the surroundings that it makes for the other files of a stack. */
export function dotenvStack(options: DotenvOptions): [LookupObject, Surroundings] {
  const secrets = createSecrets();
  const { dir = '.', mode = process.env.NODE_ENV, expand, prefix, watch } = options;
  const limits = getLimits(options.allowLargeFiles);
  const names = new Set(['.env', '.env.local', ...(mode ? [`.env.${mode}`, `.env.${mode}.local`] : [])]);
  const paths = [...names].map((name) => resolve(toPath(dir), name));
  const places = paths.map((path) => ({ path, label: labelOf(path) }));

  const loaded = loadFrom<Stack>(paths, watch, (last) => {
    const files: [string, Assignments][] = [];
    const outcomes = places.map(({ path, label }, at) => {
      const outcome = keepLastGood(last?.outcomes[at], loadFile(path, label, limits, expand), label, 'env');
      files.unshift([label, typeof outcome.values === 'string' ? new Map() : outcome.values]);
      return outcome;
    });
    const open = assignmentsOpener(files, { prefix, limits, surroundings: expand ? { secrets } : undefined });
    return { outcomes, files: files.map(([, assignments]) => assignments), open };
  });

  const open: Open = (view) => {
    const stack = loaded.current();
    return { ...stack.open(view), issues: () => stack.outcomes.flatMap(({ issues }) => issues) };
  };
  return [
    following({ source: 'env', hasIssues: true, open, version: loaded.current }, loaded),
    { secrets, dotenv: loaded },
  ];
}

/** Values from `.env`, `.env.local`, `.env.MODE` and `.env.MODE.local`, the later winning. `process.env` is not changed. */
export function dotenvLookup(options: DotenvOptions = {}): LookupObject {
  return dotenvStack(options)[0];
}
