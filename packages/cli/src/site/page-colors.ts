// Keeps the system's theme and the app's page color out of a site's CSS, so that every output looks the same on any host.

const COLOR_SCHEME_QUERY = /\(\s*prefers-color-scheme:\s*(light|dark)\s*\)/g;
const ALWAYS = '(min-width:0px)';
const NEVER = '(max-width:0px)';
const BOTH_SCHEMES = /(?<=[{;]color-scheme:)(light dark|dark light)/g;

/** A minified rule that is only for the page itself. */
const PAGE_RULE = /(?<=^|[{};/])(\s*(?:(?:html|body|:root|:host|#root),?)+\{)([^{}]+)/g;
const BACKGROUND = /(?<=^|;)background(?:-color)?:([^;!()]*(?:\([^;!]*\))?)(!important)?(?=;|$)/g;
/** A color counts as white paper if no channel is below this. */
const NEAR_WHITE = 230;

/** A frame is transparent only while its page has the color scheme that the snippet names, which is `light`. */
const applyLightScheme = (css: string): string =>
  css.replace(COLOR_SCHEME_QUERY, (_, scheme) => (scheme === 'light' ? ALWAYS : NEVER)).replace(BOTH_SCHEMES, 'light');

/**
 * An app often paints its page white, which would be a slab on the host page. Any other color stays, since the text may
 * depend on it. The browser decides, because the color is often a variable.
 */
const clearWhiteBackground = (css: string): string =>
  css.replace(
    PAGE_RULE,
    (_, selectors: string, declarations: string) =>
      selectors +
      declarations.replace(BACKGROUND, (declaration, color, important = '') => {
        const alpha = `calc(alpha * clamp(0, ${NEAR_WHITE} - min(r, g, b), 1))`;
        return `${declaration};background-color:rgb(from ${color} r g b / ${alpha})${important}`;
      }),
  );

export const adaptPageColors = (css: string): string => clearWhiteBackground(applyLightScheme(css));
