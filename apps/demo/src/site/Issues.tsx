import type { Issue } from '@unmarshal/core';

export interface IssueMessages {
  lang: string;
  error: string;
  warning: string;
  issue(issue: Issue): string;
}

const english: IssueMessages = {
  lang: 'en',
  error: 'Not used',
  warning: 'Worth a look',
  issue: ({ message }) => message,
};

interface IssuesProps {
  issues: readonly Issue[];
  messages?: IssueMessages | undefined;
}

/** Says in plain words what could not be used. The region stays in the page so that screen readers announce changes. */
export function Issues({ issues, messages = english }: IssuesProps) {
  const distinct = new Map(issues.map((issue) => [`${issue.key} ${issue.message}`, issue]));
  return (
    <div className="issues" role="status" lang={messages.lang}>
      {[...distinct].map(([id, issue]) => (
        <p key={id} className={`issue issue-${issue.severity}`}>
          <strong>{messages[issue.severity]}</strong> {messages.issue(issue)}
        </p>
      ))}
    </div>
  );
}
