// How `defineSchema` and `records` attach their code to a field.
import { toIssue } from '../issues/schema-wording.js';
import { propsLookup } from '../lookups/props.js';
import { createLayers } from './layer.js';
import type { ExtendedField, Extension } from './model.js';
import { getPlan, throwForeignField } from './plan.js';
import { resolve } from './resolve.js';

/** `defineSchema` comes first, because a preset or a computed default may supply the list that `records` edits. */
const ORDER = ['defineSchema', 'records'] as const;

export const createExtension = (name: (typeof ORDER)[number], prepare: Extension['prepare']): Extension => ({
  order: ORDER.indexOf(name),
  prepare,
  toIssue,
  resolveProps(schema, props, last, toLookup = propsLookup) {
    const plan = getPlan(schema);
    return resolve(plan, createLayers(toLookup(props), plan), last);
  },
});

/**
 * Returns the properties that add an extension to a field. A release whose plans differ from ours calls `~prepare`
 * instead of `~extensions`, and so throws a clear error instead of ignoring the extension.
 */
export const extensionProperties = (extension: Extension, field?: ExtendedField): Partial<ExtendedField> => ({
  '~extensions': [...new Set([...(field?.['~extensions'] ?? []), extension])],
  '~prepare': [throwForeignField],
});
