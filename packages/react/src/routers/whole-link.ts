/** A router's `href` with what the browser adds to it. It stays as it is where there is no web page. */
export function wholeLink(href: string): string {
  const page = globalThis.location?.href;
  return /^[\w-]+:\/\//.test(page ?? '') ? new URL(href, page).href : href;
}
