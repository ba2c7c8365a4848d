import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LookupObject } from '@unmarshal/core';
import { type Contents, contentsLookup, type ReadOptions, valuesOfText, valuesOfTree } from './contents.js';
import type { Surroundings } from './expander.js';
import { formatOfName } from './formats.js';
import { getLimits, type Limits } from './limits.js';
import { loadModule } from './module.js';
import { attempt, keepLastGood } from './outcome.js';
import { labelOf, pathsUpward, toPath } from './paths.js';
import { fileIssue, Problem } from './problem.js';
import { readStandardInput, readText } from './read-text.js';
import { createSecrets } from './secrets.js';
import { loadFrom } from './watch.js';

/** How `fileLookup` finds and reads its file. */
export interface FileOptions {
  /** A missing file is no issue. */
  optional?: boolean | undefined;
  /** Looks in the working directory and then in each one above it. The nearest file is used. */
  findUp?: boolean | undefined;
  /** The last directory that `findUp` looks in. */
  stopAt?: string | URL | undefined;
  /** Reads only what is under this key, such as your own in package.json. Dots go deeper. */
  section?: string | undefined;
  /** Fills in `${VAR}` and `${VAR:default}` from the environment. */
  expand?: boolean | undefined;
  /** What the variables' names start with, in a .env file. */
  prefix?: string | undefined;
  /** A store follows edits, and keeps the last good values while the file is broken. */
  watch?: boolean | undefined;
  /** Reads files of up to 10 MiB in any format, however much time and memory that takes. */
  allowLargeFiles?: boolean | undefined;
}

type Options = FileOptions & ReadOptions;

function loadFile(path: string, label: string, options: Options): Contents {
  return attempt(label, 'file', (report) => {
    const text = readText(path, report);
    if (text === undefined) return 'missing';
    const format = formatOfName(path);
    if (format !== 'module') return valuesOfText(text, format, label, options, report);
    if (options.watch)
      report(new Problem('is a module, which Node loads once, so edits need a restart', undefined, 'warning'));
    return valuesOfTree(loadModule(path), label, options);
  });
}

/** The first file that exists and has the section. */
function loadNearest(files: ReadonlyMap<string, string>, label: string, options: Options): Contents {
  for (const [path, shown] of files) {
    const contents = loadFile(path, shown, options);
    if (contents.values !== 'missing') return contents;
  }
  if (options.optional || [...files.keys()].some((path) => existsSync(path))) return { values: 'missing', issues: [] };
  const problem = new Problem(files.size > 1 ? 'does not exist here or in a directory above' : 'does not exist');
  return { values: 'missing', issues: [fileIssue(problem, label, 'file')] };
}

/** `fileLookup` for a file of a stack. */
export function fileLookupIn(
  surroundings: Surroundings,
  path: string | URL,
  asked: FileOptions,
  limits: Limits = getLimits(asked.allowLargeFiles),
): LookupObject {
  const options: Options = { ...asked, limits, surroundings: asked.expand ? surroundings : undefined };
  if (path === '-') {
    const label = 'standard input';
    const contents = attempt(label, 'file', (report) =>
      valuesOfText(readStandardInput(report), undefined, label, options, report),
    );
    return contentsLookup({ current: () => contents }, options);
  }
  const given = toPath(path);
  const label = labelOf(resolve(given));
  const paths = options.findUp ? pathsUpward(given, options.stopAt) : [resolve(given)];
  const files = new Map(paths.map((one) => [one, labelOf(one)]));
  const loaded = loadFrom<Contents>(paths, options.watch, (last) =>
    keepLastGood(last, loadNearest(files, label, options), label, 'file'),
  );
  return contentsLookup(loaded, options);
}

/**
 * Values from a JSON, JSON5, YAML, .env or JavaScript file, by path or by key. `-` is standard input. A missing or
 * broken file gives an issue.
 */
export function fileLookup(path: string | URL, options: FileOptions = {}): LookupObject {
  return fileLookupIn({ secrets: createSecrets() }, path, options);
}
