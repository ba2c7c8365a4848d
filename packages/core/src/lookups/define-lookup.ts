import type { Leaf } from '../schema/field.js';
import type { LookupObject } from './lookup.js';
import { OPENER, type Open, type Opener, type OpenLookup, type SchemaView } from './open-lookup.js';
import { toLeafInfo, toSchemaView } from './plain-leaves.js';

export interface LookupDefinition extends Pick<LookupObject, 'source' | 'loose'> {
  /** Returns the lookup's current contents for a schema. It is called again whenever the lookup is read anew. */
  open: Open;
  /** If `open` can switch to other contents, returns the current ones, so that a stale `OpenLookup` is not reused. */
  version?(): unknown;
  /** Set this if `open` returns `issues`. The lookup then gets the public `issues` method. */
  hasIssues?: boolean;
}

/**
 * Creates a lookup object from an `open` function. The resolver calls `open` directly. The public methods are for users
 * who call or wrap the lookup, and for other copies of this package.
 */
export function defineLookup({ source, loose, open, version, hasIssues }: LookupDefinition): LookupObject {
  /** What the public `keys` has opened, for the public `read` and `locate` to reuse. */
  let openedByKeys: WeakMap<SchemaView, { opened: OpenLookup; version: unknown }> | undefined;
  /** The view that the lookup was last opened with, for the calls that name no field of a schema. */
  let lastView: SchemaView | undefined;

  function openAndKeep(view: SchemaView): OpenLookup {
    const opened = open(view);
    openedByKeys ??= new WeakMap();
    openedByKeys.set(view, { opened, version: version?.() });
    return opened;
  }

  /** Reuses what `keys` opened, so that the contents are not listed again for every field. */
  function reopen(view = lastView ?? toSchemaView([], source)): OpenLookup {
    const kept = openedByKeys?.get(view);
    if (!kept) return open(view);
    return kept.version === version?.() ? kept.opened : openAndKeep(view);
  }

  function openFor(key: string, leaf: Leaf | undefined) {
    const info = toLeafInfo(key, leaf, source);
    // Another copy's indexed leaf does not say which schema it belongs to.
    const isSchemaUnknown = info.isIndexed && !openedByKeys?.has(info.view);
    return { info, opened: reopen(isSchemaUnknown ? (lastView ?? info.view) : info.view) };
  }

  const opener: Opener = {
    open(view) {
      lastView = view;
      return open(view);
    },
    keys(leaves = []) {
      lastView = toSchemaView(leaves, source);
      return openAndKeep(lastView).keys?.() ?? leaves.map(({ key }) => key);
    },
    read(key, leaf, warn) {
      const { info, opened } = openFor(key, leaf);
      return opened.read(key, info, warn);
    },
    locate(key, leaf) {
      if (!leaf) return reopen().locate?.(key);
      const { info, opened } = openFor(key, leaf);
      return opened.locate?.(key, info);
    },
    issues: hasIssues ? () => reopen().issues?.() ?? [] : undefined,
  };
  const { keys, read, locate, issues } = opener;
  const lookup: LookupObject & { [OPENER]: Opener } = { source, keys, read, locate, [OPENER]: opener };
  if (loose) lookup.loose = loose;
  if (issues) lookup.issues = issues;
  return lookup;
}
