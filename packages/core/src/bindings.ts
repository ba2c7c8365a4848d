// What a binding to a framework or a tool needs beyond the main entry. Applications do not import this.

export { editUrl, type UrlEdit } from './links/edit-url.js';
export { toLookups } from './lookups/lookup.js';
export { splitUrl } from './lookups/split-url.js';
export { same, valueAt } from './plain-data.js';
export { issuesOf, withoutOutcome } from './resolver/issues.js';
export type { Resolution } from './resolver/resolve.js';
export { explainResolution } from './resolver/unmarshal.js';
export { type Description, describeField } from './schema/describe.js';
export { createResolver, type Resolver } from './store/resolver.js';
export { notify, watch } from './store/watch.js';
export { align, printable, printableJson } from './terminal.js';
