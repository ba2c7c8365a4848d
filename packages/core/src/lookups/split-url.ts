/** What has a path (`https://…`, `blob:https://…`, `../…`), a frame's `about:srcdoc`, or else all before a `?`. */
const BASE = /^(?:(?:(?:blob|data):[\w:]+|[a-z][\w+.-]*:|\.*)\/[^?#]*|about:\w+(?=#|$)|[^?#=]*(?=\?))/i;
const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})([&#,%\\\s]|$)/i;
const AMPERSAND_CODE = /^#(0*38|x0*26);/i;

/** Where the fragment starts, or -1. */
function fragmentStart(text: string): number {
  let beforeColor = '=';
  let at = text.indexOf('#');
  for (; at > 0; at = text.indexOf('#', at + 1)) {
    const ahead = text.slice(at, at + 10);
    if (beforeColor.includes(text[at - 1] as string) && HEX_COLOR.test(ahead)) beforeColor = '=,';
    else if (!(text.endsWith('&', at) || text.endsWith('&amp;', at)) || !AMPERSAND_CODE.test(ahead)) break;
  }
  return at;
}

/**
 * Splits an address or a bare query into what comes before the query, the query (without `?`) and the fragment
 * (with `#`). A raw `#` that starts a hex colour straight after `key=` stays in the query, as do those that
 * follow it in a list, and that of `&#038;`.
 */
export function splitUrl(text: string): [base: string, query: string, fragment: string] {
  const base = BASE.exec(text)?.[0] ?? '';
  const rest = text.slice(base.length);
  const start = fragmentStart(rest);
  const end = start < 0 ? rest.length : start;
  return [base, rest.slice(0, end).replace(/^\?+/, ''), rest.slice(end)];
}
