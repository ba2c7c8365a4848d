import { remoteLookup } from '@unmarshal/react';

const STORE_URL = '/api/settings/landing';

export const saved = remoteLookup(async ({ signal }) => {
  const response = await fetch(STORE_URL, { signal, headers: { Accept: 'application/json' } });
  // A host of static files has no store, so nothing is saved.
  if (response.status === 404) return {};
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.json();
});

/** Sends the edits to the store, and loads the result. */
export async function save(changes: object): Promise<void> {
  const response = await fetch(STORE_URL, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(changes),
    signal: AbortSignal.timeout(10_000),
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new Error(refusal.error ?? `status ${response.status}`);
  }
  await saved.refresh();
}
