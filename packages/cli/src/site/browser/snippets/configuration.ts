import { type Explanation, queryLookup, type SettingInfo, unmarshal } from '@unmarshal/core';
import {
  CLEAR,
  createResolver,
  explainResolution,
  type LinkParam,
  membersAt,
  type Resolution,
  same,
  valueAt,
} from '@unmarshal/core/internal';
import type { Samples } from '../samples.js';
import type { Saved } from '../saved/use-saved.js';
import type { SiteComponent } from '../site.js';
import { getLinkParams, toSearch } from './link-params.js';

/** A component as it is set up now. The preview and every snippet are made from this. */
export interface Configuration {
  component: SiteComponent;
  samples: Samples;
  saved: Saved;
  settings: SettingInfo[];
  params: LinkParam[];
  /** The query with its `?`, or `''`. */
  search: string;
  /** The link gives another result than the saved values alone, or asks to clear one of them. */
  hasUnsavedChanges: boolean;
  resolution: Resolution;
  explanation: Explanation<unknown>;
}

/** An internal setting is not listed anywhere, but a snippet needs its value if the link sets it. */
const withInternal = (info: SettingInfo): SettingInfo => ({
  ...info,
  internal: false,
  members: info.members?.map(withInternal),
});

export function getConfiguration(
  component: SiteComponent,
  samples: Samples,
  saved: Saved,
  settings: SettingInfo[],
  href: string,
): Configuration {
  const { schema } = component;
  const params = getLinkParams(href, schema, [saved.lookup, samples.lookup]);
  const search = toSearch(params);
  const resolution = createResolver()([queryLookup(search), saved.lookup, samples.lookup], schema);
  const explanation = explainResolution(resolution);
  const hasUnsavedChanges =
    [...new URL(href).searchParams.keys()].some((key) => key.endsWith(CLEAR)) ||
    (params.length > 0 && !same(explanation.config, unmarshal([saved.lookup, samples.lookup], schema)));
  return {
    component,
    samples,
    saved,
    settings: settings.map(withInternal),
    params,
    search,
    hasUnsavedChanges,
    resolution,
    explanation,
  };
}

/** Returns the settings that the link or the store sets, but that have another value in `actual`. A member's path contains `N`. */
export function findLostSettings(
  { settings, explanation }: Configuration,
  actual: Explanation<unknown>,
): SettingInfo[] {
  function findLost(info: SettingInfo, listed: SettingInfo): SettingInfo[] {
    const [wanted, found] = [explanation, actual].map(({ config }) => valueAt(config, info.segments));
    if (!['url', 'sdk'].includes(explanation.origins[info.path]?.source ?? '')) return [];
    if (!info.members || !Array.isArray(wanted)) return same(wanted, found) ? [] : [listed];
    if (!Array.isArray(found) || found.length !== wanted.length) return [listed];
    const listedMembers = membersAt(listed, 'N');
    const lost = wanted.flatMap((_, index) =>
      membersAt(info, index).flatMap((member, at) => findLost(member, listedMembers[at] as SettingInfo)),
    );
    // If only the order is lost, no member that the link sets need differ.
    return lost.length > 0 || same(wanted, found) ? lost : [listed];
  }
  return settings.flatMap((info) => findLost(info, info));
}
