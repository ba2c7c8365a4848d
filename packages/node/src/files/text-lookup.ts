import type { LookupObject } from '@unmarshal/core';
import { contentsLookup, valuesOfText } from './contents.js';
import type { Surroundings } from './expander.js';
import type { FileOptions } from './file-lookup.js';
import type { Limits } from './limits.js';
import { attempt } from './outcome.js';
import { MAX_BYTES, tooLarge } from './read-text.js';

/** A lookup over JSON5, YAML or `KEY=value` text. `label` stands for the file in locations. */
export function textLookup(
  text: string,
  label: string,
  { expand, prefix }: FileOptions,
  surroundings: Surroundings,
  limits: Limits,
): LookupObject {
  const options = { prefix, limits, surroundings: expand ? surroundings : undefined };
  const contents = attempt(label, 'file', (report) => {
    if (Buffer.byteLength(text) > MAX_BYTES) throw tooLarge();
    return valuesOfText(text, undefined, label, options, report);
  });
  return contentsLookup({ current: () => contents }, options);
}
