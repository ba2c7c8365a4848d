// Assigns issues to rows.
import type { Explanation, Issue, SettingInfo } from '@unmarshal/core';
import { getLinkFixes, type LinkFix } from '@unmarshal/core/internal';
import { belongsTo, isHiddenPath } from './hidden.js';
import type { PanelMessages } from './messages.js';

export interface Notice extends Pick<Issue, 'severity' | 'message'> {
  fixes?: LinkFix[];
}

/** What is needed to turn issues into notices. */
export interface NoticeContext {
  settings: SettingInfo[];
  explanation: Explanation<unknown>;
  messages: PanelMessages;
  /** The sources that win over the link, or `undefined` if no lookup reads the link. */
  higherSources: string[] | undefined;
}

/** Returns the settings that an issue is about. A broken rule may have rejected several values. */
const getAffectedSettings = ({ key, path, others = [] }: Issue) =>
  path === undefined ? others : [{ key, path }, ...others];

/** Returns the issue's keys that belong to a setting or its records. */
export const getAffectedKeys = (issue: Issue, info: SettingInfo): string[] =>
  getAffectedSettings(issue).flatMap(({ key, path }) => (belongsTo(path, info) ? key : []));

/**
 * Whether an issue is shown with a setting. A broken rule is shown with every setting that it checks, because changing
 * any of them can fix it.
 */
export const isIssueFor = (issue: Issue, info: SettingInfo): boolean =>
  getAffectedKeys(issue, info).length > 0 || (issue.reason?.kind === 'rule' && issue.reason.paths.includes(info.path));

/** Removes duplicate messages. An error in a hidden setting is mentioned without naming the setting. */
export function toNotices(
  issues: Issue[],
  { settings, explanation, messages, higherSources }: NoticeContext,
): Notice[] {
  const notices = issues.flatMap((issue): Notice[] => {
    const { severity } = issue;
    const isSecret = getAffectedSettings(issue).some(({ path }) => isHiddenPath(path, settings, explanation.origins));
    if (!isSecret)
      return [{ severity, message: messages.issue(issue), fixes: higherSources ? getLinkFixes(issue) : [] }];
    return severity === 'error' ? [{ severity, message: messages.hiddenIssue }] : [];
  });
  return [...new Map(notices.map((one) => [one.message, one])).values()];
}

/** Returns the issues that are not shown with any of these settings. */
export const getUnclaimedIssues = (issues: Issue[], infos: SettingInfo[]): Issue[] =>
  issues.filter((issue) => !infos.some((info) => isIssueFor(issue, info)));
