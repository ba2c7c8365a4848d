import { isWithin } from '@unmarshal/core/internal';

/** Text as it was typed. A valid draft lasts until its box is left, and a refused one until it is mended or reset. */
export interface Draft {
  text: string;
  valid: boolean;
}

/** By the path of a setting, a member or a list's item. */
export type Drafts = ReadonlyMap<string, Draft>;

export function without(drafts: Drafts, isDone: (path: string, draft: Draft) => boolean): Drafts {
  const kept = [...drafts].filter((entry) => !isDone(...entry));
  return kept.length < drafts.size ? new Map(kept) : drafts;
}

/** The drafts inside a list go where their items go. `order` has each new place's old index. */
export function reordered(drafts: Drafts, list: string, order: readonly number[]): Drafts {
  return new Map(
    [...drafts].flatMap(([path, draft]): [string, Draft][] => {
      if (!isWithin(path, list)) return [[path, draft]];
      const [index, ...rest] = path.slice(list.length + 1).split('.');
      const place = order.findIndex((old) => `${old}` === index);
      return place < 0 ? [] : [[[list, place, ...rest].join('.'), draft]];
    }),
  );
}
