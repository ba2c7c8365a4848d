/**
 * Matches the part before the query: a URL with a path (`https://…`, `blob:https://…`, `../…`), an iframe's
 * `about:srcdoc`, or otherwise everything before a `?`.
 */
const BASE = /^(?:(?:(?:blob|data):[\w:]+|[a-z][\w+.-]*:|\.*)\/[^?#]*|about:\w+(?=#|$)|[^?#=]*(?=\?))/i;
const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})([&#,%\\\s]|$)/i;
const AMPERSAND_CODE = /^#(0*38|x0*26);/i;

/** Returns the index at which the fragment starts, or -1. */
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
 * Splits a URL or a query string into the part before the query, the query (without `?`) and the fragment (with `#`).
 * An unencoded `#` stays in the query if it starts a hex colour directly after `key=`, starts a later colour in the
 * same list, or is part of `&#038;`.
 */
export function splitUrl(text: string): [base: string, query: string, fragment: string] {
  const base = BASE.exec(text)?.[0] ?? '';
  const rest = text.slice(base.length);
  const start = fragmentStart(rest);
  const end = start < 0 ? rest.length : start;
  return [base, rest.slice(0, end).replace(/^\?+/, ''), rest.slice(end)];
}
