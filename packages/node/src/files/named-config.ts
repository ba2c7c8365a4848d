// What the value of `--config` stands for.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { LookupObject } from '@unmarshal/core';
import { toIssue } from '@unmarshal/core/internal';
import type { Surroundings } from './expander.js';
import { type FileOptions, fileLookupIn } from './file-lookup.js';
import { EXTENSIONS } from './formats.js';
import { getLimits } from './limits.js';
import { toPath } from './paths.js';
import { textLookup } from './text-lookup.js';

function refusal(text: string): LookupObject {
  const where = { source: 'argv', key: '--config' };
  const issue = toIssue({ severity: 'error', code: 'lookup', ...where, reason: { kind: 'remark', text } });
  return { source: 'argv', read: () => undefined, issues: () => [issue] };
}

/** A missing file is named in an issue, so what may be mistyped settings, with a password among them, is no path. */
function looksLikePath(value: string): boolean {
  let path: string;
  try {
    path = toPath(value);
  } catch {
    return false;
  }
  if (existsSync(path)) return true;
  if (/[:={}[\]"'`“”‘’<>]/.test(path.replace(/^[a-z]:[\\/]/i, ''))) return false;
  return !/[\s,;]/.test(path) || EXTENSIONS.includes(extname(path).toLowerCase());
}

export function namedConfig(value: string | undefined, options: FileOptions, surroundings: Surroundings): LookupObject {
  if (!value) return refusal('needs a path, text or -');
  // The person who runs the program cannot pass an option to `loadConfig`.
  const limits = { ...getLimits(options.allowLargeFiles), advice: '' };
  if (!existsSync(value) && /^\s*\{|\n|^[\w.-]+\s*(:\s|=)/.test(value))
    return textLookup(value, '--config', options, surroundings, limits);
  if (looksLikePath(value)) return fileLookupIn(surroundings, value, options, limits);
  const advice = /^\s*["'`“‘]/.test(value)
    ? 'the shell has left the quotes round it'
    : 'write JSON, KEY=value, or key: value with a space';
  return refusal(`is neither a file that exists nor settings that can be read; ${advice}`);
}
