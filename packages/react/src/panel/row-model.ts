import type { Issue, SettingInfo } from '@unmarshal/core';
import {
  isHidden,
  isSet,
  isWithin,
  type LinkLists,
  type RejectedValue,
  type RejectedValues,
  same,
  toLinkSegments,
  withMembers,
} from '@unmarshal/core/internal';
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
  /** The setting's path with each record's name in place of its position, so it does not change when a record moves. */
  id: string;
  info: SettingInfo;
  value: unknown;
  /** What the link has for the setting, if that is not used. */
  rejected: RejectedValue | undefined;
  source: string;
  notices: Notice[];
  readOnly: boolean;
  /** The value comes from the link, under this panel's scope. */
  inLink: boolean;
  /** The link contains a value for the setting, valid or not, that Reset would remove. */
  resettable: boolean;
  note: string | undefined;
  /** The drafts of the setting and its items, keyed by id. */
  drafts: Record<string, Draft>;
  /** The rows of each record. */
  records: RowModel[][] | undefined;
  /** The id of each record. */
  recordIds: string[];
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
  rejected: RejectedValues;
}

/** Whether Reset would remove the cause of an issue. */
const isAboutValue = ({ code }: Issue, info: SettingInfo): boolean =>
  code === 'invalid' || code === 'rule' || info.members !== undefined;

const isOpenToLinks = (info: SettingInfo): boolean => info.leavesFor('url').length > 0;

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
  const closedReason = withMembers([info]).some(isOpenToLinks) ? messages.listClosedToLinks : undefined;
  const readOnlyReason = isOpenToLinks(info)
    ? setBy && messages.setBy(messages.source(setBy))
    : (closedReason ?? messages.closedToLinks);
  const id = toLinkSegments(info.segments, lists).join('.');
  const value = getVisibleValue(info, explanation);
  const names = lists.get(info.path)?.names;
  const records =
    info.members && Array.isArray(value)
      ? value.map((_, index) => createRowModels(getRecordMembers(info, index, names?.[index]), issues, context, setBy))
      : undefined;
  const members = records?.flat().map((member) => member.info) ?? [];
  return {
    id,
    info,
    value,
    rejected: inLink || setBy ? undefined : context.rejected.get(info.path),
    source,
    notices: toNotices(getUnclaimedIssues(issues, members), context),
    readOnly: !higherSources || readOnlyReason !== undefined,
    inLink,
    resettable: inLink || isRejectedInLink,
    note: listSource
      ? undefined
      : (readOnlyReason ?? (source === 'url' && !inLink ? messages.sharedKey(key) : undefined)),
    drafts: Object.fromEntries([...drafts].filter(([one]) => (info.members ? one === id : isWithin(one, id)))),
    records,
    recordIds: records?.map((_, index) => `${id}.${names?.[index] ?? index}`) ?? [],
  };
}

/** Returns the drafts of a row and of the rows in its records. */
const getAllDrafts = ({ drafts, records = [] }: RowModel): Draft[] => [
  ...Object.values(drafts),
  ...records.flat().flatMap(getAllDrafts),
];

const hasDraft = (row: RowModel): boolean => getAllDrafts(row).length > 0;

/** Returns the items to edit in a plain list. If the link's items break a rule, these are the link's. */
export function getItems({ rejected, value }: RowModel): unknown[] {
  const items = rejected?.value ?? value;
  return Array.isArray(items) ? items : [];
}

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

export const hasRejectedText = (row: RowModel): boolean => getAllDrafts(row).some(({ valid }) => !valid);

/** Whether a row, or a row in one of its records, has an issue or rejected text. */
export const needsAttention = (row: RowModel): boolean =>
  row.notices.length > 0 || hasRejectedText(row) || (row.records ?? []).flat().some(needsAttention);

/** Whether a link can change neither the setting nor any member of it, and the row has nothing to report. */
export const isLocked = (row: RowModel): boolean =>
  !withMembers([row.info]).some(isOpenToLinks) && !needsAttention(row);

/** A value from another source does not count as changed if it equals the default, as it may after a save. */
export const isChanged = ({ info, value, source, resettable }: RowModel): boolean =>
  resettable || (isSet(info, { source }) && !same(value, info.defaultValue));
