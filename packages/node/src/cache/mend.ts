import type { LeafInfo, SchemaView } from '@unmarshal/core/internal';
import type { Judge } from './judges.js';
import { copySettings, isSet, openReply, type Values } from './reply.js';

/** Leaves out a key that a good setting shares, where the refused one has a value under a key of its own. */
function blamedAmong(refused: readonly LeafInfo[], reply: Values, view: SchemaView): LeafInfo[] {
  const lookup = openReply(reply, view);
  const isShared = ({ key }: LeafInfo) => view.leaves.some((other) => other.key === key && !refused.includes(other));
  const hasOwnValue = ({ path }: LeafInfo) =>
    refused.some((one) => one.path === path && !isShared(one) && isSet(one, lookup));
  return refused.filter((leaf) => !(isShared(leaf) && hasOwnValue(leaf)));
}

/** The values, with each refused setting as the newest of the `earlier` replies that is good for it has it. */
export function mend(values: Values, earlier: readonly Values[], { view, refusedIn }: Judge): Values {
  let mended = values;
  let refused = earlier.length > 0 ? refusedIn(mended) : [];
  for (const reply of earlier) {
    if (refused.length === 0) return mended;
    mended = copySettings(mended, reply, blamedAmong(refused, mended, view), view);
    refused = refusedIn(mended);
  }
  // Of a setting that was never good, an issue should tell the newest value.
  return copySettings(mended, values, refused, view);
}
