import type * as ManagerApi from 'storybook/manager-api';

declare const __STORYBOOK_API__: typeof ManagerApi;

/** Storybook 8 and its successors share no import path for this API, but each compiles its own to this global. */
export const api: typeof ManagerApi = __STORYBOOK_API__;
