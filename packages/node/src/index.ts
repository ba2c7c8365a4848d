export { type ArgvLookup, argvLookup } from './argv.js';
export { type CacheOptions, cachedRemoteLookup } from './cache/cached-lookup.js';
export { type EnvOptions, envLookup } from './env.js';
export { type DotenvOptions, dotenvLookup } from './files/dotenv-lookup.js';
export { type FileOptions, fileLookup } from './files/file-lookup.js';
export { formatConfig } from './format-config.js';
export { type LoadOptions, loadConfig } from './load-config.js';
export { configLookups, type StackOptions } from './stack.js';
