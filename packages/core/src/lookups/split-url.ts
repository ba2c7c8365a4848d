/** What has a path (`https://…`, `blob:https://…`, `../…`), a frame's `about:srcdoc`, or else all before a `?`. */
const BASE = /^(?:(?:(?:blob|data):[\w:]+|[a-z][\w+.-]*:|\.*)\/[^?#]*|about:\w+(?=#|$)|[^?#=]*(?=\?))/i;
const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})([&#,%\s]|$)/i;

/**
 * Splits an address or a bare query into what comes before the query, the query (without `?`) and the fragment
 * (with `#`). A raw `#` that starts a hex colour straight after `key=` stays in the query, as do those that
 * follow it in a list.
 */
export function splitUrl(text: string): [base: string, query: string, fragment: string] {
  const base = BASE.exec(text)?.[0] ?? '';
  const rest = text.slice(base.length);
  let end = rest.indexOf('#');
  for (let before = '='; end > 0 && before.includes(rest[end - 1] as string); before = '=,') {
    if (!HEX_COLOR.test(rest.slice(end, end + 10))) break;
    end = rest.indexOf('#', end + 1);
  }
  if (end < 0) end = rest.length;
  return [base, rest.slice(0, end).replace(/^\?/, ''), rest.slice(end)];
}
