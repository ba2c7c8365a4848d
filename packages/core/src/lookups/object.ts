import { defineLookup } from './define-lookup.js';
import type { LookupObject } from './lookup.js';
import type { OpenLookup, SchemaView } from './open-lookup.js';
import { assertAwaited } from './promise.js';
import type { TreeFormat } from './tree/format.js';
import { isLevel } from './tree/level.js';
import { listTree } from './tree/list-tree.js';
import { openTree } from './tree/open-tree.js';

export const createObjectFormat = (source: string): TreeFormat<unknown> => ({
  source,
  getLevel: (value) => (isLevel(value) ? value : undefined),
  getRaw: (value) => value,
  locate: ({ name }, key) => (name === key ? undefined : { key: name }),
  isRecord: false,
  prefersKeys: true,
});

export function openObject(values: object, view: SchemaView, format: TreeFormat<unknown>): OpenLookup {
  assertAwaited(values);
  return openTree(listTree(values, view, format), view, format);
}

/** Reads raw values from an object or a `Map`, by key or nested by path. They are parsed like the values of a link. */
export function objectLookup(record: object): LookupObject {
  const format = createObjectFormat('object');
  return defineLookup({ source: 'object', hasIssues: true, open: (view) => openObject(record, view, format) });
}
