import { sharedInternal } from '@unmarshal/core/internal';
import type { ProviderStore } from './provider-store.js';

/** The stores of the providers that are on the page. The inspector finds the components in their `listeners`. */
export const mountedStores: Set<ProviderStore> = /* @__PURE__ */ sharedInternal(
  'mounted-stores',
  /* @__PURE__ */ new Set<ProviderStore>(),
);
