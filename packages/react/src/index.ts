export { launchDarklyLookup, openFeatureLookup, propsLookup, remoteLookup, sdkLookup } from '@unmarshal/core';
export { ConfigProvider, type ConfigProviderProps } from './provider.js';
export { urlLookup } from './url/url-lookup.js';
export type { UrlOptions } from './url/url-options.js';
export { type UrlWriter, useUrlWriter, type WriteOptions } from './url/use-url-writer.js';
export { useExplain } from './use-explain.js';
export { useProps } from './use-props.js';
export { useUnmarshal } from './use-unmarshal.js';
