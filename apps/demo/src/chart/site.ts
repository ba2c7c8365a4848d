// The module of the chart's site.
import { loadSettings, saveSettings, type Values } from '../store-client.ts';

export { Chart, schema } from './Chart.tsx';

/**
 * A pasted element runs on another page, so the store's origin comes from the script's own URL. The prefix keeps a
 * visitor's names apart from `landing` and `playground`.
 */
const getUrl = (name: string) => `${new URL(import.meta.url).origin}/api/settings/chart-${name}`;

export const store = {
  load: (name: string) => loadSettings(getUrl(name)),
  save: (name: string, changes: Values) => saveSettings(getUrl(name), changes),
};
