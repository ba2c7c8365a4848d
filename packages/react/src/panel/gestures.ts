// Decides which of the panel's writes add a history entry.
import type { UrlEdit } from '@unmarshal/core/internal';
import { isSameAddress } from '../url/compare.js';
import type { UrlView } from '../url/url-lookup.js';

/** A gesture is one drag or one run of typing. All its writes share a history entry. */
export interface Gestures {
  /** Writes one step of the gesture of the input `id`. Without an `id`, the write has an entry of its own. */
  write(edit: UrlEdit, id?: string): void;
  end(): void;
  /** Forgets the gesture, because Back or Forward has left its history entry. */
  forget(): void;
}

export function createGestures(
  send: (edit: UrlEdit, push: boolean) => void,
  getView: () => UrlView | undefined,
): Gestures {
  let current: { id: string; startHref: string | undefined } | undefined;
  /** Whether the gesture's entry is in the history. A write that is undone before it is sent adds none. */
  let hasEntry = false;
  /** The URL of a history entry that a gesture added and then changed back. The next write reuses that entry. */
  let spareHref: string | undefined;
  const getArrivedHref = () => getView()?.address()?.href();
  const isSame = (a: string | undefined, b: string | undefined) => !!a && !!b && isSameAddress(a, b);

  return {
    write(edit, id) {
      if (current && current.id === id) {
        hasEntry ||= !isSame(current.startHref, getArrivedHref());
        send(edit, false);
        return;
      }
      hasEntry = isSame(spareHref, getView()?.href());
      const startHref = hasEntry ? spareHref : getArrivedHref();
      current = id === undefined ? undefined : { id, startHref };
      spareHref = undefined;
      send(edit, !hasEntry);
    },
    end() {
      if (current && hasEntry && isSame(current.startHref, getView()?.href())) spareHref = current.startHref;
      current = undefined;
    },
    forget() {
      current = undefined;
      spareHref = undefined;
    },
  };
}
