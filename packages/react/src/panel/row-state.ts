import type { Explanation, Issue, SettingInfo } from '@unmarshal/core';
import { shownValue } from './hidden.js';
import { keysIn, type Message, messagesOf } from './row-issues.js';

/** What a row shows, as plain data, so that an unchanged row is known by comparing it. */
export interface RowState {
  value: unknown;
  source: string;
  issues: Message[];
  readOnly: boolean;
  /** Its value is in the link, under this panel's scope. */
  inLink: boolean;
  /** The link holds something for it, usable or not, that a reset removes. */
  resettable: boolean;
  note: string | undefined;
}

/** Where the link stands among the lookups. */
export interface LinkAccess {
  /** The panel's scope, with its dot. */
  prefix: string;
  /** The sources that win over the link; `undefined` when nothing reads the link. */
  above: string[] | undefined;
}

/** `markerSize` as `Marker size`. */
function inWords(name: string): string {
  const words = name.replace(/\B[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

export const labelOf = ({ field, segments }: SettingInfo): string => field.label ?? inWords(segments.at(-1) ?? '');

export const groupOf = ({ holders, segments }: SettingInfo): string =>
  holders.map(({ label }, depth) => label ?? inWords(segments[depth] ?? '')).join(' › ');

export const linkKeyOf = (info: SettingInfo): string => info.leavesFor('url')[0]?.key ?? info.key;

/** Whether every word of a search is in the setting's names or description. */
export function matches(info: SettingInfo, search: string): boolean {
  const names = [groupOf(info), labelOf(info), info.path, linkKeyOf(info), info.field.description];
  const text = names.join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

/** Whether a reset would take away what an issue is about. */
const isAboutValue = ({ code }: Issue, info: SettingInfo): boolean =>
  code === 'invalid' || code === 'rule' || info.members !== undefined;

export function stateOf(
  info: SettingInfo,
  all: SettingInfo[],
  explanation: Explanation<unknown>,
  { prefix, above }: LinkAccess,
): RowState {
  const { source = 'default', key = '' } = explanation.origins[info.path] ?? {};
  const issues = explanation.issues.filter((issue) => keysIn(issue, info).length > 0);
  const isOurs = (from: string, under: string) => from === 'url' && under.startsWith(prefix);
  const inLink = isOurs(source, key);
  const isRefusedInLink = issues.some(
    (issue) => isAboutValue(issue, info) && keysIn(issue, info).some((one) => isOurs(issue.source, one)),
  );
  let lock: string | undefined;
  if (info.leavesFor('url').length === 0) lock = 'A link cannot change this setting.';
  else if (above?.includes(source)) lock = `Set by ${source}, which wins over the link.`;
  const shared = `Set by the link's ${key}, which other parts of the page share. A change here is for this part only.`;
  return {
    value: shownValue(info, explanation),
    source,
    issues: messagesOf(issues, all, explanation),
    readOnly: !above || lock !== undefined,
    inLink,
    resettable: inLink || isRefusedInLink,
    note: lock ?? (source === 'url' && !inLink ? shared : undefined),
  };
}

/** A preset's value and a worked-out default only follow from other settings, so neither is a change. */
export const isChanged = ({ source, issues }: RowState): boolean =>
  (source !== 'default' && source !== 'preset') || issues.length > 0;
