import { existsSync } from 'node:fs';
import type { LookupObject } from '@unmarshal/core';
import { FOREIGN_FORMATS, USE_OURS } from './formats.js';
import { labelOf } from './paths.js';
import { fileIssue, Problem } from './problem.js';
import { following, loadFrom } from './watch.js';

/**
 * Warns of files that have one of these paths and an extension that is not read. It sets nothing, and there is no
 * lookup where there can be no warning.
 */
export function foreignLookups(bases: readonly string[], watch: boolean | undefined): LookupObject[] {
  const files = bases.flatMap((base) =>
    [...FOREIGN_FORMATS].map(([extension, format]) => ({ base, extension, format, path: base + extension })),
  );
  const found = loadFrom(
    files.map(({ path }) => path),
    watch,
    () =>
      files.flatMap(({ base, extension, format, path }) => {
        const isCompiled = format === 'TypeScript' && existsSync(base + extension.replace('ts', 'js'));
        if (isCompiled || !existsSync(path)) return [];
        const problem = new Problem(`is ignored, as ${format} is not supported; ${USE_OURS}`, undefined, 'warning');
        return fileIssue(problem, labelOf(path), 'file');
      }),
  );
  if (!watch && found.current().length === 0) return [];
  const open = () => ({ read: () => undefined, keys: () => [], issues: found.current });
  return [following({ source: 'file', hasIssues: true, open }, found)];
}
