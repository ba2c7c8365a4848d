const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})([&#,%\s]|$)/i;

/**
 * Splits an address or a bare query into what comes before the query, the query (without `?`) and the fragment
 * (with `#`). A raw `#` that starts a hex colour straight after `key=` stays in the query, as do those that
 * follow it in a list.
 */
export function splitUrl(text: string): [base: string, query: string, fragment: string] {
  const base = /^(?:(?:[a-z][\w+.-]*:|\.*)\/[^?#]*|[^?#=]*(?=\?))/i.exec(text)?.[0] ?? '';
  const rest = text.slice(base.length);
  let end = rest.indexOf('#');
  for (let before = '='; end > 0 && before.includes(rest[end - 1] as string); before = '=,') {
    if (!HEX_COLOR.test(rest.slice(end, end + 10))) break;
    end = rest.indexOf('#', end + 1);
  }
  if (end < 0) end = rest.length;
  return [base, rest.slice(0, end).replace(/^\?/, ''), rest.slice(end)];
}
