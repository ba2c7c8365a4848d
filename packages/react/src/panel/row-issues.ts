// Which issues go with which row.
import type { Explanation, Issue, SettingInfo } from '@unmarshal/core';
import { belongsTo, isHiddenPath } from './hidden.js';
import type { PanelMessages } from './messages.js';

export type Notice = Pick<Issue, 'severity' | 'message'>;

/** What it takes to put issues into words. */
export interface Wording {
  all: SettingInfo[];
  explanation: Explanation<unknown>;
  words: PanelMessages;
}

/** The settings whose values an issue is about. A broken rule may have passed over several. */
const subjectsOf = ({ key, path, others = [] }: Issue) => (path === undefined ? others : [{ key, path }, ...others]);

/** The keys by which an issue is about a setting or its records. */
export const keysIn = (issue: Issue, info: SettingInfo): string[] =>
  subjectsOf(issue).flatMap(({ key, path }) => (belongsTo(path, info) ? key : []));

/** Whether an issue is shown with a setting. A broken rule is shown with each that it checks, as any can mend it. */
export const concerns = (issue: Issue, info: SettingInfo): boolean =>
  keysIn(issue, info).length > 0 || (issue.reason?.kind === 'rule' && issue.reason.paths.includes(info.path));

/** Each message once. An error in a hidden setting is mentioned, but the setting is not named. */
export function noticesOf(issues: Issue[], { all, explanation, words }: Wording): Notice[] {
  const notices = issues.flatMap((issue): Notice[] => {
    const { severity } = issue;
    const isSecret = subjectsOf(issue).some(({ path }) => isHiddenPath(path, all, explanation.origins));
    if (!isSecret) return [{ severity, message: words.issue(issue) }];
    return severity === 'error' ? [{ severity, message: words.hiddenIssue }] : [];
  });
  return [...new Map(notices.map((one) => [one.message, one])).values()];
}

/** The issues that none of these settings shows. */
export const issuesBeside = (issues: Issue[], infos: SettingInfo[]): Issue[] =>
  issues.filter((issue) => !infos.some((info) => concerns(issue, info)));
