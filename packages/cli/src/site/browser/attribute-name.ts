import { attributeLookup } from '@unmarshal/react/element';

const lookup = attributeLookup(document.createElement('div'));

/** The attribute that sets a key. */
export const attributeName = (key: string): string => lookup.locate?.(key)?.key ?? key;
