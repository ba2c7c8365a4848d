// Stands in for `next/navigation`, since Next.js is too large for the workspace.
import { useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
export const calls: unknown[][] = [];

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const navigation = (method: 'pushState' | 'replaceState') => (to: string, options: unknown) => {
  calls.push([method, to, options]);
  history[method](null, '', to);
  for (const listener of listeners) listener();
};
const router = { push: navigation('pushState'), replace: navigation('replaceState') };

export const useRouter = (): typeof router => router;
export const usePathname = (): string => useSyncExternalStore(subscribe, () => location.pathname);
export const useSearchParams = (): URLSearchParams =>
  new URLSearchParams(useSyncExternalStore(subscribe, () => location.search));
