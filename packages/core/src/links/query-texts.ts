import { addTo } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';

/**
 * A query's texts by key. It is a map in all but name: the keys that a schema declares have a place ready, so reading
 * a link hashes each key once and grows no table.
 */
export interface QueryTexts {
  /** Each key once, in the link's order. */
  keys: string[];
  leaves: readonly Leaf[];
  /** Where each declared key stands in `leaves`, and its text in `declared`. */
  places: ReadonlyMap<string, number>;
  declared: (string | undefined)[];
  others: Map<string, string>;
  /** For a repeated key, the texts before its last. */
  earlier: Map<string, string[]> | undefined;
  /** The lists that are written item by item, as `key[0]`. */
  items: Map<string, string[]> | undefined;
}

const placesByLeaves = /* @__PURE__ */ new WeakMap<readonly Leaf[], Map<string, number>>();

function placesIn(leaves: readonly Leaf[]): Map<string, number> {
  let places = placesByLeaves.get(leaves);
  if (!places) {
    places = new Map();
    for (const [place, { key }] of leaves.entries()) places.set(key, place);
    placesByLeaves.set(leaves, places);
  }
  return places;
}

const NO_LEAVES: readonly Leaf[] = [];

/** The leaves only make it quicker: it holds any key, and serves any schema. */
export function emptyTexts(leaves: readonly Leaf[] = NO_LEAVES): QueryTexts {
  return {
    keys: [],
    leaves,
    places: placesIn(leaves),
    declared: new Array(leaves.length),
    others: new Map(),
    earlier: undefined,
    items: undefined,
  };
}

export function addText(texts: QueryTexts, key: string, text: string): void {
  const place = texts.places.get(key);
  const before = place === undefined ? texts.others.get(key) : texts.declared[place];
  if (place === undefined) texts.others.set(key, text);
  else texts.declared[place] = text;

  if (before === undefined) {
    // The schema's own string is found by identity from here on, where a slice of the link is compared letter by letter.
    texts.keys.push(place === undefined ? key : (texts.leaves[place] as Leaf).key);
  } else {
    texts.earlier ??= new Map();
    addTo(texts.earlier, key, before);
  }
}

/** A key's text or, if it is repeated, its last. */
export function lastText({ places, declared, others }: QueryTexts, key: string): string | undefined {
  const place = places.get(key);
  return place === undefined ? others.get(key) : declared[place];
}
