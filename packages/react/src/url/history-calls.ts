// When there are too many history calls, Safari throws and Chromium silently ignores them. So the only reliable way to
// tell whether a call worked is to check the URL afterwards.
import { getBrowserAddress, type HistoryArguments, type HistoryMethod } from './address.js';
import { hasSameQueryAndFragment } from './compare.js';

/** Makes a history call that should lead to `url`, and returns whether the browser accepted it. */
function tryHistoryCall(call: () => void, url: string): boolean {
  try {
    call();
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'SecurityError') throw error;
  }
  return hasSameQueryAndFragment(window.location.href, url);
}

/** `location.href` omits the username and password, but the browser rejects a history URL whose credentials differ. */
function toHistoryUrl(href: string): string {
  const tail = href.replace(/^[^?#]*/, '');
  const documentUrl = new URL(document.URL);
  const base = new URL(document.baseURI);
  const parts = ['protocol', 'username', 'password', 'host'] as const;
  const isRelativeSafe =
    documentUrl.pathname.startsWith('/') && parts.every((part) => documentUrl[part] === base[part]);
  if (!isRelativeSafe) return document.URL.replace(/[?#].*/, '') + tail;
  // Include the path, because `<base>` may point to another one. A leading `//` would be parsed as a host.
  return documentUrl.pathname.replace(/^\/\//, '/.//') + tail;
}

/** Changes the query and the fragment without a router, and returns whether the browser accepted the call. */
export function writeToHistory(href: string, push: boolean): boolean {
  const { history } = window;
  return tryHistoryCall(
    () => history[push ? 'pushState' : 'replaceState'](history.state, '', toHistoryUrl(href)),
    href,
  );
}

/** A router's history call that the browser rejected. The router does not know that the call failed. */
export interface RejectedCall {
  /** Whether another navigation has happened since. Replaying the call would undo that navigation. */
  isSuperseded(): boolean;
  /** Repeats the call, and returns whether the browser accepted it. */
  replay(): boolean;
}

/** Waits for the history call with which a router goes to `link`, and calls `onRejected` if the browser rejects it. */
export function watchForRejectedCall(link: string, onRejected: (call: RejectedCall) => void): void {
  const address = getBrowserAddress();
  if (!address) return;

  function createRejectedCall(method: HistoryMethod, args: HistoryArguments): RejectedCall {
    const { href } = window.location;
    let hasPushed = false;
    if (address) {
      address.intercept = (call, laterMethod) => {
        hasPushed ||= laterMethod === 'pushState';
        call();
      };
    }
    return {
      isSuperseded: () => hasPushed || href !== window.location.href,
      // Bypass the patched methods, which have already seen this call.
      replay: () => tryHistoryCall(() => window.History.prototype[method].apply(window.history, args), link),
    };
  }

  address.intercept = (call, method, args) => {
    const [, , url] = args;
    if (!url || !hasSameQueryAndFragment(`${url}`, link)) return call();
    address.intercept = undefined;
    if (!tryHistoryCall(call, link)) onRejected(createRejectedCall(method, args));
  };
}
