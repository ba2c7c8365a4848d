import { remoteLookup } from '@unmarshal/core';
import { loadSettings, saveSettings, type Values } from '../store-client.ts';

const STORE_URL = '/api/settings/playground';

/** An earlier version of the demo saved in the browser. Those values apply until a save replaces or clears them. */
const LOCAL_KEY = 'unmarshal-demo-settings';

function readLocalValues(): Values {
  try {
    return { ...JSON.parse(localStorage.getItem(LOCAL_KEY) ?? '{}') };
  } catch {
    return {};
  }
}

function removeLocalValues(keys: string[]): void {
  const entries = Object.entries(readLocalValues());
  const kept = entries.filter(([key]) => !keys.includes(key));
  if (kept.length < entries.length) localStorage.setItem(LOCAL_KEY, JSON.stringify(Object.fromEntries(kept)));
}

const load = async (signal?: AbortSignal) => ({ ...readLocalValues(), ...(await loadSettings(STORE_URL, signal)) });

export const saved = remoteLookup(({ signal }) => load(signal), { initial: readLocalValues(), refreshMs: 2000 });

export async function save(changes: Values): Promise<void> {
  await saveSettings(STORE_URL, changes);
  removeLocalValues(Object.keys(changes));
  await saved.refresh();
}

export async function forgetSaved(): Promise<void> {
  await save(Object.fromEntries(Object.keys(await load()).map((key) => [key, null])));
}
