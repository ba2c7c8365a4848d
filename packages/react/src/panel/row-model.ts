import type { Issue, SettingInfo } from '@unmarshal/core';
import { isHidden, isSet, isWithin, type LinkLists, same, withMembers } from '@unmarshal/core/internal';
import type { Draft, Drafts } from './drafts.js';
import { getRecordMembers, getVisibleValue } from './hidden.js';
import {
  getAffectedKeys,
  getUnclaimedIssues,
  isIssueFor,
  type Notice,
  type NoticeContext,
  toNotices,
} from './row-issues.js';

/** What a row shows. It is plain data, so a deep comparison can skip unchanged rows. */
export interface RowModel {
  info: SettingInfo;
  value: unknown;
  source: string;
  notices: Notice[];
  readOnly: boolean;
  /** The value comes from the link, under this panel's scope. */
  inLink: boolean;
  /** The link contains a value for the setting, valid or not, that Reset would remove. */
  resettable: boolean;
  note: string | undefined;
  /** The drafts of the setting and its items, keyed by path. */
  drafts: Record<string, Draft>;
  /** The rows of each record. */
  records: RowModel[][] | undefined;
}

/** The precedence of the link among the lookups. */
export interface LinkAccess {
  /** The panel's scope with a trailing dot, or `''`. */
  prefix: string;
  /** The sources that win over the link, or `undefined` if no lookup reads the link. */
  higherSources: string[] | undefined;
}

export interface RowContext extends NoticeContext, LinkAccess {
  drafts: Drafts;
  lists: LinkLists;
}

/** Whether Reset would remove the cause of an issue. */
const isAboutValue = ({ code }: Issue, info: SettingInfo): boolean =>
  code === 'invalid' || code === 'rule' || info.members !== undefined;

/** For a record member, `listSource` is the source of its list, if that source wins over the link. */
function createRowModel(info: SettingInfo, parentIssues: Issue[], context: RowContext, listSource?: string): RowModel {
  const { explanation, prefix, higherSources, messages, drafts, lists } = context;
  const { source = 'default', key = '' } = explanation.origins[info.path] ?? {};
  const issues = parentIssues.filter((issue) => isIssueFor(issue, info));
  const isInScopedLink = (from: string, under: string) => from === 'url' && under.startsWith(prefix);
  const inLink = isInScopedLink(source, key);
  const isRejectedInLink = issues.some(
    (issue) =>
      isAboutValue(issue, info) && getAffectedKeys(issue, info).some((one) => isInScopedLink(issue.source, one)),
  );
  const setBy = higherSources?.includes(source) ? source : listSource;
  const readOnlyReason =
    info.leavesFor('url').length === 0 ? messages.closedToLinks : setBy && messages.setBy(messages.source(setBy));
  const value = getVisibleValue(info, explanation);
  const names = lists.get(info.path)?.names;
  const records =
    info.members && Array.isArray(value)
      ? value.map((_, index) => createRowModels(getRecordMembers(info, index, names?.[index]), issues, context, setBy))
      : undefined;
  const members = records?.flat().map((member) => member.info) ?? [];
  return {
    info,
    value,
    source,
    notices: toNotices(getUnclaimedIssues(issues, members), context),
    readOnly: !higherSources || readOnlyReason !== undefined,
    inLink,
    resettable: inLink || isRejectedInLink,
    note: listSource
      ? undefined
      : (readOnlyReason ?? (source === 'url' && !inLink ? messages.sharedKey(key) : undefined)),
    drafts: Object.fromEntries([...drafts].filter(([path]) => isWithin(path, info.path))),
    records,
  };
}

const hasDraft = ({ drafts }: RowModel): boolean => Object.keys(drafts).length > 0;

/**
 * Returns the rows for these settings. A setting whose `when` fails has no row, unless the link sets it or it has an
 * issue or a draft.
 */
export function createRowModels(
  infos: SettingInfo[],
  issues: Issue[],
  context: RowContext,
  listSource?: string,
): RowModel[] {
  const { origins } = context.explanation;
  return infos
    .filter((info) => !isHidden(info, origins))
    .map((info) => createRowModel(info, issues, context, listSource))
    .filter(
      (row) =>
        origins[row.info.path]?.applies !== false || row.source === 'url' || needsAttention(row) || hasDraft(row),
    );
}

export const hasRejectedText = ({ drafts }: RowModel): boolean => Object.values(drafts).some(({ valid }) => !valid);

/** Whether a row, or a row in one of its records, has an issue or rejected text. */
export const needsAttention = (row: RowModel): boolean =>
  row.notices.length > 0 || hasRejectedText(row) || (row.records ?? []).flat().some(needsAttention);

/** Whether a link can change neither the setting nor any member of it, and the row has nothing to report. */
export const isLocked = (row: RowModel): boolean =>
  withMembers([row.info]).every((info) => info.leavesFor('url').length === 0) && !needsAttention(row);

/** A value from another source does not count as changed if it equals the default, as it may after a save. */
export const isChanged = ({ info, value, source, resettable }: RowModel): boolean =>
  resettable || (isSet(info, { source }) && !same(value, info.defaultValue));
