// Code that the @unmarshal packages share. This entry is not API: any release may change it, so never import it from an
// app or a library.

export * from './bindings.js';
export { parsePair } from './lookups/query-pairs.js';
export { sharedInternal } from './shared.js';
