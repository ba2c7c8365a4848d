// Separates what the link does to a list of records from the list beneath it.
import type { SettingInfo } from '../describe/fields.js';
import { isString, sameItems } from '../plain-data.js';
import type { Candidate, Layer, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';

/** A list of records on the page. */
export interface LinkedList {
  setting: Setting;
  /** For a list inside a record, its path and keys are relative to that record. */
  info: SettingInfo;
  /** The list's path in the config. */
  segments: readonly string[];
  records: LinkedRecord[];
  /** The link has a whole list, so nothing of the list beneath is left. */
  isReplaced: boolean;
  hasOrder: boolean;
}

export interface LinkedRecord {
  resolution: Resolution;
  segments: readonly string[];
  /** The layers that read from the link. */
  linkLayers: readonly Layer[];
  /** The position of the record beneath. A record that the link adds or replaces has none. */
  from: number | undefined;
  /** The link's name for a record that it adds or duplicates. */
  ownName: string | undefined;
}

/** The config itself, or a record in it. */
export type Parent = Pick<LinkedRecord, 'resolution' | 'segments' | 'linkLayers'>;

export const isFrom = (candidate: Candidate | undefined, layers: readonly Layer[]): boolean =>
  layers.some(({ lookup, scope }) => candidate?.lookup === lookup && candidate.scope === scope);

/** Whether the panel hides a value. Save never takes such a value from the link, since the user has not seen it. */
export const isHiddenValue = (info: SettingInfo, candidate: Candidate | undefined): boolean =>
  info.secret || info.internal || (!!candidate && getOrigin(candidate).secret === true);

/** Returns each member's setting with its description. */
export const getMembers = ({ setting, info }: Pick<LinkedList, 'setting' | 'info'>): [Setting, SettingInfo][] =>
  (setting.records?.plan.settings ?? []).map((member) => [member, info.members?.[member.index] as SettingInfo]);

export function getLinkedList(parent: Parent, setting: Setting, info: SettingInfo): LinkedList {
  const resolved = parent.resolution.lists?.get(setting) as ResolvedList;
  const { records, inputs, arrangement } = resolved;
  const segments = [...parent.segments, ...setting.segments];
  const base = inputs.at(-1);
  const isReplaced = isFrom(base, parent.linkLayers) && base?.raw !== undefined;
  const own = arrangement && parent.linkLayers.includes(arrangement.layer) ? arrangement : undefined;
  const underlying = isReplaced ? [] : (own?.underlying ?? records.map(({ layers }) => layers));

  function toRecord(resolution: Resolution, position: number): LinkedRecord {
    const entry = own?.order?.[position] ?? position;
    const endsIn = (layers: readonly Layer[] | undefined) =>
      !!layers && sameItems(layers, resolution.layers.slice(-layers.length));
    // Records may share their lowest layers, so a duplicate's original is the one with the most layers in common.
    const [from] = (isString(entry) ? [...underlying.keys()] : [entry])
      .filter((index) => endsIn(underlying[index]))
      .sort((a, b) => (underlying[b]?.length ?? 0) - (underlying[a]?.length ?? 0));
    const beneath = from === undefined ? [] : (underlying[from] as Layer[]);
    return {
      resolution,
      segments: [...segments, `${position}`],
      linkLayers: resolution.layers.filter((layer) => !beneath.includes(layer)),
      from,
      ownName: from === entry ? undefined : `${entry}`,
    };
  }
  return { setting, info, segments, records: records.map(toRecord), isReplaced, hasOrder: !!own?.order };
}
