/** The named colours of CSS, with `currentcolor` and `transparent`. */
export const COLOR_NAME: RegExp = /* @__PURE__ */ new RegExp(
  '^(aliceblue|antiquewhite|aqua|aquamarine|azure|beige|bisque|black|blanchedalmond|blue|blueviolet|brown|' +
    'burlywood|cadetblue|chartreuse|chocolate|coral|cornflowerblue|cornsilk|crimson|currentcolor|cyan|dark(blue|' +
    'cyan|goldenrod|gr[ae]y|green|khaki|magenta|olivegreen|orange|orchid|red|salmon|seagreen|slateblue|' +
    'slategr[ae]y|turquoise|violet)|deeppink|deepskyblue|dimgr[ae]y|dodgerblue|firebrick|floralwhite|forestgreen|' +
    'fuchsia|gainsboro|ghostwhite|gold|goldenrod|gr[ae]y|green|greenyellow|honeydew|hotpink|indianred|indigo|' +
    'ivory|khaki|lavender|lavenderblush|lawngreen|lemonchiffon|light(blue|coral|cyan|goldenrodyellow|gr[ae]y|' +
    'green|pink|salmon|seagreen|skyblue|slategr[ae]y|steelblue|yellow)|lime|limegreen|linen|magenta|maroon|' +
    'medium(aquamarine|blue|orchid|purple|seagreen|slateblue|springgreen|turquoise|violetred)|midnightblue|' +
    'mintcream|mistyrose|moccasin|navajowhite|navy|oldlace|olive|olivedrab|orange|orangered|orchid|pale(goldenrod|' +
    'green|turquoise|violetred)|papayawhip|peachpuff|peru|pink|plum|powderblue|purple|rebeccapurple|red|rosybrown|' +
    'royalblue|saddlebrown|salmon|sandybrown|seagreen|seashell|sienna|silver|skyblue|slateblue|slategr[ae]y|snow|' +
    'springgreen|steelblue|tan|teal|thistle|tomato|transparent|turquoise|violet|wheat|white|whitesmoke|yellow|' +
    'yellowgreen)$',
);

/** The keywords and system colours whose meaning depends on the page. */
export const PAGE_COLOR_NAME: RegExp = /* @__PURE__ */ new RegExp(
  '^(inherit|initial|unset|revert(-layer)?|none|context-(fill|stroke)|button(border|face)|-(webkit|moz|apple)-[a-z-]+|' +
    '(active|button|gray|link|visited)text|(accentcolor|canvas|field|highlight|mark|selecteditem)(text)?)$',
);
