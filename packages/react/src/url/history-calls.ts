// Past its limit on history calls Safari throws, and Chromium drops them in silence. So a call is judged by the address.
import { browserAddress, type HistoryArguments, type HistoryMethod } from './address.js';
import { endsAlike } from './compare.js';

/** Makes a call that should lead to `url`, and says whether the browser took it. */
function lands(call: () => void, url: string): boolean {
  try {
    call();
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'SecurityError') throw error;
  }
  return endsAlike(window.location.href, url);
}

/** `location.href` hides a name and password, and the browser refuses an address that differs in them. */
function spellForHistory(href: string): string {
  const tail = href.replace(/^[^?#]*/, '');
  const own = new URL(document.URL);
  const base = new URL(document.baseURI);
  const parts = ['protocol', 'username', 'password', 'host'] as const;
  const isRelativeSafe = own.pathname.startsWith('/') && parts.every((part) => own[part] === base[part]);
  if (!isRelativeSafe) return document.URL.replace(/[?#].*/, '') + tail;
  // With the path, since `<base>` may name another. A leading `//` would be read as a host.
  return own.pathname.replace(/^\/\//, '/.//') + tail;
}

/** Changes the query and the fragment with no router, and says whether the browser took it. */
export function writeToHistory(href: string, push: boolean): boolean {
  const { history } = window;
  return lands(() => history[push ? 'pushState' : 'replaceState'](history.state, '', spellForHistory(href)), href);
}

/** A router's call that the browser refused. The router believes that it was made. */
export interface RefusedCall {
  /** Whether a navigation has come since, which a replay would undo. */
  isOvertaken(): boolean;
  /** Says whether the browser took it this time. */
  replay(): boolean;
}

/** Looks out for the call that a router will make to reach `link`, and hands it over if the browser refuses it. */
export function expectCall(link: string, onRefused: (call: RefusedCall) => void): void {
  const address = browserAddress();
  if (!address) return;

  function refused(method: HistoryMethod, args: HistoryArguments): RefusedCall {
    const { href } = window.location;
    let hasPushed = false;
    if (address) {
      address.intercept = (call, later) => {
        hasPushed ||= later === 'pushState';
        call();
      };
    }
    return {
      isOvertaken: () => hasPushed || href !== window.location.href,
      // Past the wrappers, which heard of it the first time.
      replay: () => lands(() => window.History.prototype[method].apply(window.history, args), link),
    };
  }

  address.intercept = (call, method, args) => {
    const [, , url] = args;
    if (!url || !endsAlike(`${url}`, link)) return call();
    address.intercept = undefined;
    if (!lands(call, link)) onRefused(refused(method, args));
  };
}
