// Which issues go with which row.
import type { Explanation, Issue, SettingInfo } from '@unmarshal/core';
import { isHiddenPath, isWithin } from './hidden.js';

export type Message = Pick<Issue, 'severity' | 'message'>;

const HIDDEN = 'A hidden setting is missing or not valid. Ask a developer to look at it.';

/** The settings that an issue is about. A broken rule may be about several. */
const subjectsOf = ({ key, path, others = [] }: Issue) => (path === undefined ? others : [{ key, path }, ...others]);

/** The keys by which an issue is about a setting or its records. */
export const keysIn = (issue: Issue, info: SettingInfo): string[] =>
  subjectsOf(issue).flatMap(({ key, path }) => (isWithin(path, info) ? key : []));

/** Each message once. An error in a hidden setting is mentioned, but the setting is not named. */
export function messagesOf(issues: Issue[], all: SettingInfo[], { origins }: Explanation<unknown>): Message[] {
  const messages = issues.flatMap((issue): Message[] => {
    const { severity, message } = issue;
    if (!subjectsOf(issue).some(({ path }) => isHiddenPath(path, all, origins))) return [{ severity, message }];
    return severity === 'error' ? [{ severity, message: HIDDEN }] : [];
  });
  return [...new Map(messages.map((one) => [one.message, one])).values()];
}

/** The messages that no row shows. */
export function otherMessages(explanation: Explanation<unknown>, all: SettingInfo[], listed: SettingInfo[]): Message[] {
  const others = explanation.issues.filter((issue) => listed.every((info) => keysIn(issue, info).length === 0));
  return messagesOf(others, all, explanation);
}
