// The parts of `createStore`, for a framework binding that shares work between components.

export { editUrl, type UrlEdit } from './links/edit-url.js';
export { toLookups } from './lookups/lookup.js';
export { splitUrl } from './lookups/split-url.js';
export { same } from './plain-data.js';
export { issuesOf } from './resolver/issues.js';
export type { Resolution } from './resolver/resolve.js';
export { explainResolution } from './resolver/unmarshal.js';
export { createResolver, type Resolver } from './store/resolver.js';
export { watch } from './store/watch.js';
