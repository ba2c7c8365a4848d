// Code that the @unmarshal packages share. This entry is not API: any release may change it, so never import it from an
// app or a library.

export * from './bindings.js';
export {
  applyChanges,
  type Change,
  getAppliedChanges,
  type PropChanges,
  reuseCopies,
} from './changes/apply-changes.js';
export { resolveShared, resolveWithoutLookups, selectChanges } from './changes/resolve-changes.js';
export { hasLocalImage, withImageNames } from './describe/images.js';
export { pickProps, toJsxAttribute } from './describe/jsx-props.js';
export { attempt } from './issues/rejection.js';
export { encodeQueryEnd } from './links/encode.js';
export { createFixEdit, getLinkFixes, type LinkFix, withoutStrayParts } from './links/fixes.js';
export { encodeRecordPairs } from './links/params.js';
export { type LinkParam, readParams } from './links/read-params.js';
export { getRejectedValues, type RejectedValue, type RejectedValues } from './links/rejected-values.js';
export { defineLookup, type LookupDefinition } from './lookups/define-lookup.js';
export {
  getReadableLeaves,
  type LeafInfo,
  type Open,
  type OpenLookup,
  openLookup,
  type SchemaView,
} from './lookups/open-lookup.js';
export { INDEX_PART, toLeafInfo } from './lookups/plain-leaves.js';
export { parsePair } from './lookups/query-pairs.js';
export type { IndexedName, TreeEntry, TreeFormat } from './lookups/tree/format.js';
export { type Listing, listTree } from './lookups/tree/list-tree.js';
export { getTreeNames } from './lookups/tree/names.js';
export { openTree } from './lookups/tree/open-tree.js';
export { uncheckedPropsLookup } from './lookups/unchecked-props.js';
export { getOrCreate } from './plain-data.js';
export { getLinkLists, type LinkLists, toLinkPaths, toLinkSegments } from './records/link-lists.js';
export { createOrderEdit } from './records/order-edit.js';
export { getViewOf } from './resolver/schema-view.js';
export { createClearEdit } from './saving/clear.js';
export { type Outline, rebaseOutline } from './saving/outline.js';
export { getSaveValues } from './saving/save-values.js';
export { createSaveView, type SaveView } from './saving/save-view.js';
export { getSettingStates, type SettingState } from './saving/setting-state.js';
export { getStoreLayers } from './saving/store.js';
export { createOutlineEdit } from './saving/write-outline.js';
export { withNamespace } from './schema/namespace.js';
export { containsSecret } from './schema/secrecy.js';
export { sharedInternal } from './shared.js';
export { CLEAR } from './spelling.js';
export { resolvedPropsLookup } from './store/resolved-props.js';
export { createPropChecker } from './types/parse.js';
export { isLocalUrl } from './types/url.js';
