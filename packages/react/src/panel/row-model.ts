import type { Issue, SettingInfo } from '@unmarshal/core';
import { isHidden, isSet, isWithin, same } from '@unmarshal/core/internal';
import type { Draft, Drafts } from './drafts.js';
import { membersOf, shownValue } from './hidden.js';
import { concerns, issuesBeside, keysIn, type Notice, noticesOf, type Wording } from './row-issues.js';

/** What a row shows, as plain data, so that an unchanged row is known by comparing it. */
export interface RowModel {
  info: SettingInfo;
  value: unknown;
  source: string;
  notices: Notice[];
  readOnly: boolean;
  /** Its value is in the link, under this panel's scope. */
  inLink: boolean;
  /** The link holds something for it, usable or not, that a reset removes. */
  resettable: boolean;
  note: string | undefined;
  /** Its own draft and its items', by path. */
  drafts: Record<string, Draft>;
  /** The rows of each record. */
  records: RowModel[][] | undefined;
}

/** Where the link stands among the lookups. */
export interface LinkAccess {
  /** The panel's scope, with its dot. */
  prefix: string;
  /** The sources that win over the link; `undefined` when nothing reads the link. */
  above: string[] | undefined;
}

export interface Surroundings extends Wording, LinkAccess {
  drafts: Drafts;
}

/** Whether a reset would take away what an issue is about. */
const isAboutValue = ({ code }: Issue, info: SettingInfo): boolean =>
  code === 'invalid' || code === 'rule' || info.members !== undefined;

/** `winner` is the source above the link that gave the list around a member, if one did. */
function modelOf(info: SettingInfo, around: Issue[], surroundings: Surroundings, winner?: string): RowModel {
  const { explanation, prefix, above, words, drafts } = surroundings;
  const { source = 'default', key = '' } = explanation.origins[info.path] ?? {};
  const issues = around.filter((issue) => concerns(issue, info));
  const isOurs = (from: string, under: string) => from === 'url' && under.startsWith(prefix);
  const inLink = isOurs(source, key);
  const isRefusedInLink = issues.some(
    (issue) => isAboutValue(issue, info) && keysIn(issue, info).some((one) => isOurs(issue.source, one)),
  );
  const setBy = above?.includes(source) ? source : winner;
  const lock = info.leavesFor('url').length === 0 ? words.closedToLinks : setBy && words.setBy(words.source(setBy));
  const value = shownValue(info, explanation);
  const records =
    info.members && Array.isArray(value)
      ? value.map((_, index) => modelsOf(membersOf(info, index), issues, surroundings, setBy))
      : undefined;
  const members = records?.flat().map((member) => member.info) ?? [];
  return {
    info,
    value,
    source,
    notices: noticesOf(issuesBeside(issues, members), surroundings),
    readOnly: !above || lock !== undefined,
    inLink,
    resettable: inLink || isRefusedInLink,
    note: winner ? undefined : (lock ?? (source === 'url' && !inLink ? words.sharedKey(key) : undefined)),
    drafts: Object.fromEntries([...drafts].filter(([path]) => isWithin(path, info.path))),
    records,
  };
}

const hasDraft = ({ drafts }: RowModel): boolean => Object.keys(drafts).length > 0;

/** The rows of these settings. One that does not apply has none, unless the link sets it or there is more to say. */
export function modelsOf(
  infos: SettingInfo[],
  issues: Issue[],
  surroundings: Surroundings,
  winner?: string,
): RowModel[] {
  const { origins } = surroundings.explanation;
  return infos
    .filter((info) => !isHidden(info, origins))
    .map((info) => modelOf(info, issues, surroundings, winner))
    .filter(
      (row) => origins[row.info.path]?.applies !== false || row.source === 'url' || needsLook(row) || hasDraft(row),
    );
}

export const hasRefusedText = ({ drafts }: RowModel): boolean => Object.values(drafts).some(({ valid }) => !valid);

/** Whether a row, or one in its records, has an issue or refused text. */
export const needsLook = (row: RowModel): boolean =>
  row.notices.length > 0 || hasRefusedText(row) || (row.records ?? []).flat().some(needsLook);

/** A value that another source gives is no change while it is the default, as after a save. */
export const isChanged = ({ info, value, source, resettable }: RowModel): boolean =>
  resettable || (isSet(info, { source }) && !same(value, info.defaultValue));
