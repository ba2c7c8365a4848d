// What a binding to a framework or a tool needs beyond the main entry. Applications do not import this.

export { align, printable, printableJson } from './bindings/terminal.js';
export { withoutOutcome } from './bindings/without-outcome.js';
export { type Description, describeField, labelOfMember } from './describe/describe.js';
export { fieldAlone } from './describe/field-alone.js';
export { markdownOf } from './describe/links-in-text.js';
export { membersAt, withMembers } from './describe/members.js';
export { type TypeInfo, typeOf } from './describe/type-of.js';
export { problemOf, toIssue } from './issues/schema-wording.js';
export { issueId, REMARKS } from './issues/wording.js';
export { editUrl, type UrlEdit } from './links/edit-url.js';
export { liveQueryLookup } from './links/query-lookup.js';
export { toLookups } from './lookups/lookup.js';
export { propsOf } from './lookups/props.js';
export { splitUrl } from './lookups/split-url.js';
export { notify } from './notify.js';
export { same, sameItems, valueAt } from './plain-data.js';
export { issuesOf } from './resolver/issues.js';
export type { Resolution, Snapshot } from './resolver/model.js';
export { explainResolution } from './resolver/unmarshal.js';
export { shared } from './shared.js';
export { readProps } from './store/lay-props.js';
export { createResolver, type Resolver } from './store/memory.js';
export { issuesOfSnapshot } from './store/snapshot-issues.js';
export { createStack, type Stack } from './store/stack.js';
export { changeCount, watch } from './store/watch.js';
export { exceedsJson } from './types/stand-ins.js';
