// Talks to the example store, which `npm start` serves on the demo's origin.

export type Values = Record<string, unknown>;

async function request(url: string, init: RequestInit): Promise<Values> {
  const response = await fetch(url, init);
  if (response.ok) return response.json();
  const refusal = await response.json().catch(() => undefined);
  throw new Error(refusal?.error ?? `${response.status}`);
}

export const loadSettings = (url: string, signal: AbortSignal | null = null) => request(url, { signal });

export const saveSettings = (url: string, changes: Values) =>
  request(url, { method: 'PATCH', headers: { 'content-type': 'application/json' }, body: JSON.stringify(changes) });
