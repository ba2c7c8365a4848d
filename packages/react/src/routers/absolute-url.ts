/** Resolves a router's `href` against the page's URL. Outside a web page, it returns `href` unchanged. */
export function toAbsoluteUrl(href: string): string {
  const page = globalThis.location?.href;
  return /^[\w-]+:\/\//.test(page ?? '') ? new URL(href, page).href : href;
}
