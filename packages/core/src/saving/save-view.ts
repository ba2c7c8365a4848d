// What Save needs to know about one schema under one scope: the page, the link's keys, and the page without them.
import { fields, type SettingInfo } from '../describe/fields.js';
import { repair } from '../links/repair.js';
import { findTargets } from '../links/targets.js';
import { splitUrl } from '../lookups/split-url.js';
import { getOrCreate } from '../plain-data.js';
import { getLinkLists, type LinkLists } from '../records/link-lists.js';
import type { Layer, Plan, Resolution } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';
import { stripScope, withoutClear } from '../spelling.js';

/** A parameter of the link, once for each setting that it sets. */
interface ScopedParam {
  /** Without the scope. */
  key: string;
  text: string;
  /** A record has the name that the link gives it, as in `plans.pro.price`. */
  path: string;
  isClear: boolean;
  secret: boolean;
}

export interface SaveView {
  infos: SettingInfo[];
  /** The scope, including its dot. */
  prefix: string;
  page: Resolution;
  /** The link's layer for this scope. */
  link: Layer | undefined;
  /** The resolution without the link's keys for this scope. */
  below: Resolution;
  params: ScopedParam[];
  lists: LinkLists;
}

const infosByPlan = /* @__PURE__ */ new WeakMap<Plan, SettingInfo[]>();

function readScopedParams(url: string, plan: Plan, prefix: string): ScopedParam[] {
  return repair(splitUrl(url)[1], plan).pairs.flatMap(({ key: fullKey, text }) => {
    const key = stripScope(fullKey, prefix);
    const isClear = key !== withoutClear(key);
    const targets = findTargets(withoutClear(key), plan).filter(({ isClosed }) => !isClosed);
    return targets.map(({ path, secret }) => ({ key, text, path, isClear, secret }));
  });
}

/** `url` is the link that `page` was resolved with. */
export function createSaveView(page: Resolution, prefix: string, url: string): SaveView {
  const { plan, layers } = page;
  const isLink = ({ lookup, scope }: Layer) => lookup.source === 'url' && scope === prefix;
  const otherLayers = layers.filter((layer) => !isLink(layer));
  const params = readScopedParams(url, plan, prefix);
  return {
    infos: getOrCreate(infosByPlan, plan, () => fields(plan.schema)),
    prefix,
    page,
    link: layers.find(isLink),
    below: params.length > 0 ? resolve(plan, otherLayers) : page,
    params,
    lists: getLinkLists(page, prefix),
  };
}
