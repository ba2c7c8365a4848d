import { type ReactNode, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Renders a page into its HTML entry. */
export function mount(page: ReactNode): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no element with the id "root".');
  // The page must exist before it has finished loading, or the browser cannot scroll to a link's `#section`.
  flushSync(() => createRoot(root).render(<StrictMode>{page}</StrictMode>));
}
