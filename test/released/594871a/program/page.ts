import { waitFor } from '@testing-library/react';
import { act } from 'react';

/** Makes a change, and returns the address once that differs. */
export async function addressAfter(
  change: () => unknown,
  read = (): string => location.search + location.hash,
): Promise<string> {
  const before = read();
  await act(async () => void change());
  await waitFor(() => read() !== before || Promise.reject(new Error('No write')), { timeout: 30_000 });
  return read();
}

export const paragraphs = (): string[] =>
  [...document.querySelectorAll('p')].map(({ textContent }) => `${textContent}`);
