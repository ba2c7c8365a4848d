export { toArgTypes } from './arg-types.js';
export { type FlatArgs, fromArgs, toArgs } from './args.js';
export { type ConfigMeta, configMeta } from './config-meta.js';
