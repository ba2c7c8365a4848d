import type { Issue } from '@unmarshal/core';

/** Says in plain words what could not be used. The region stays in the page so that screen readers announce changes. */
export function Issues({ issues }: { issues: readonly Issue[] }) {
  const distinct = new Map(issues.map((issue) => [`${issue.key} ${issue.message}`, issue]));
  return (
    <div className="issues" role="status">
      {[...distinct].map(([id, { severity, message }]) => (
        <p key={id} className={`issue issue-${severity}`}>
          <strong>{severity === 'error' ? 'Not used' : 'Worth a look'}</strong> {message}
        </p>
      ))}
    </div>
  );
}
