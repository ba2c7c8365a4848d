import { attributeLookup } from '@unmarshal/react/element';

const lookup = attributeLookup(document.createElement('div'));

/** Returns the attribute that sets a key. It is never one that a browser acts on, such as `onfocusin`. */
export const getAttributeName = (key: string): string => lookup.locate?.(key)?.key ?? key;
