import { isWithin } from '@unmarshal/core/internal';

/**
 * Text as the user typed it. A valid draft lasts until its input loses focus, and a rejected draft until it is fixed or
 * reset.
 */
export interface Draft {
  text: string;
  valid: boolean;
}

/** Keyed by the id of a row, or by a row's id and the index of a list item. */
export type Drafts = ReadonlyMap<string, Draft>;

export function omitDrafts(drafts: Drafts, shouldOmit: (path: string, draft: Draft) => boolean): Drafts {
  const kept = [...drafts].filter((entry) => !shouldOmit(...entry));
  return kept.length < drafts.size ? new Map(kept) : drafts;
}

/** Moves a plain list's drafts along with their items. `order[newIndex]` is the item's old index. */
export function reorderDrafts(drafts: Drafts, list: string, order: readonly number[]): Drafts {
  return new Map(
    [...drafts].flatMap(([path, draft]): [string, Draft][] => {
      if (!isWithin(path, list)) return [[path, draft]];
      const [index, ...rest] = path.slice(list.length + 1).split('.');
      const place = order.findIndex((old) => `${old}` === index);
      return place < 0 ? [] : [[[list, place, ...rest].join('.'), draft]];
    }),
  );
}
