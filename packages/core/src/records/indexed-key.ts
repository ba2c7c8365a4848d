import type { LeafInfo } from '../lookups/open-lookup.js';
import type { IndexedKey, PlanView, Setting, Source } from '../resolver/model.js';
import { normalize } from '../spelling.js';

const INDEX = /\.(\d+)(?=$|[.[])|\[(\d+)\]/g;

/** An indexed key, with the list's key that it starts with. */
export interface Match extends IndexedKey {
  leaf: LeafInfo;
  /** The list's key is spelt in a way that this lookup does not read. */
  isMisspelt: boolean;
}

/** Returns a list's leaves, even if the list is closed to the source, since one of its members may be open. */
export function getListLeaves({ index }: Setting, view: PlanView): LeafInfo[] {
  const open = view.leavesBySetting[index] as LeafInfo[];
  return open.length > 0 ? open : (view.closedLeavesBySetting[index] as LeafInfo[]);
}

/** `[color]` and `.color` both as `color`, and `[points][0]` as `points.0`. */
function restOf(text: string): string {
  // A member's own key may have brackets.
  return text.startsWith('.') ? text.slice(1) : text.replace(/\[([^[\]]*)\]/g, '.$1').replace(/^\./, '');
}

/** The short way for a key as links are written: the list's first key, spelt exactly, and dots. */
function matchUsual(key: string, leaf: LeafInfo | undefined): Match | undefined {
  const parts = leaf && key.startsWith(leaf.key) && /^\.(\d+)\.(.*)$/s.exec(key.slice(leaf.key.length));
  return parts ? { leaf, index: Number(parts[1]), rest: parts[2] as string, isMisspelt: false } : undefined;
}

/** Takes `series.1.color`, `series[1].color` or `series[1][color]` apart. */
export function matchIndexed(key: string, leaves: readonly LeafInfo[], { loose }: Source): Match | undefined {
  if (!/[.[]\d/.test(key)) return undefined;
  const usual = matchUsual(key, leaves[0]);
  if (usual) return usual;
  const normalized = normalize(key);
  for (const leaf of leaves) {
    const wanted = normalize(leaf.key);
    if (!normalized.startsWith(wanted)) continue;
    for (const { 0: found, 1: dotted, 2: bracketed, index: at } of key.matchAll(INDEX)) {
      const head = key.slice(0, at);
      if (normalize(head).length > wanted.length) break;
      if (normalize(head) !== wanted) continue;
      const rest = restOf(key.slice(at + found.length));
      return { leaf, index: Number(dotted ?? bracketed), rest, isMisspelt: !loose && head !== leaf.key };
    }
  }
  return undefined;
}
