// Keeps the system's theme and the app's page colour out of embed.html.

const COLOR_SCHEME_QUERY = /\(\s*prefers-color-scheme:\s*(light|dark)\s*\)/g;
const ALWAYS = '(min-width: 0px)';
const NEVER = '(max-width: 0px)';
/** The lowest value of each channel in a colour that counts as white paper. */
const NEAR_WHITE = 230;

/** A browser does not let a page read a style sheet of another origin, or one that is a file. */
function getRules(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return Array.from(sheet.cssRules);
  } catch {
    return [];
  }
}

function preferLight(rule: CSSRule): void {
  if (rule instanceof CSSMediaRule && rule.media.mediaText.includes('prefers-color-scheme')) {
    const toConstant = (_: string, scheme: string) => (scheme === 'light' ? ALWAYS : NEVER);
    rule.media.mediaText = rule.media.mediaText.replace(COLOR_SCHEME_QUERY, toConstant);
  }
  const { style, cssRules = [] } = rule as Partial<CSSStyleRule>;
  if (style?.colorScheme?.includes('light')) style.colorScheme = 'light';
  for (const inner of Array.from(cssRules)) preferLight(inner);
}

/**
 * A frame is transparent only while its page has the colour scheme that the snippet names, which is `light`. The link
 * must look like the frame, so the component's CSS gets the light scheme there too.
 */
export function applyLightScheme(): void {
  for (const rule of Array.from(document.styleSheets).flatMap(getRules)) preferLight(rule);
  const page = document.documentElement;
  if (getComputedStyle(page).colorScheme.includes('light')) page.style.colorScheme = 'light';
}

/** Painting is the only way to convert every CSS colour to channels. */
function isNearWhite(color: string): boolean {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas) return false;
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return canvas.getImageData(0, 0, 1, 1).data.every((channel) => channel >= NEAR_WHITE);
}

/** An app's CSS often paints its page white, which would be a slab on the host page. Any other colour is kept. */
export function clearWhiteBackground(): void {
  for (const element of [document.documentElement, document.body]) {
    if (isNearWhite(getComputedStyle(element).backgroundColor)) element.style.backgroundColor = 'transparent';
  }
}
