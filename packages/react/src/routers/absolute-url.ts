/** Resolves a router's `href` against the page's URL. Outside a web page, it returns `href` unchanged. */
export function toAbsoluteUrl(href: string): string {
  // React Native can have a `location` in development, but its `URL` cannot resolve against it.
  const page = globalThis.document && globalThis.location?.href;
  return /^[\w-]+:\/\//.test(page ?? '') ? new URL(href, page).href : href;
}
