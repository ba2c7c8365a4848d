import { type Issue, queryLookup } from '@unmarshal/core';
import { textOf } from '@unmarshal/core/internal';
import { urlLookup } from '@unmarshal/react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { isPreview, sendToParent } from '../frames/parent.js';
import type { Failure } from '../frames/protocol.js';
import type { SiteMessages } from '../messages.js';
import type { Samples } from '../samples.js';
import type { SiteComponent } from '../site.js';
import { ErrorBoundary } from './error-boundary.js';
import { LinkedComponent } from './linked-component.js';

interface EmbedProps {
  component: SiteComponent;
  samples: Samples;
  messages: SiteMessages;
  /** Settings that are not in the page's own query: those that the editor has sent, or those of a very long link. */
  query: string;
  onRender(): void;
}

/** The component of embed.html. If it throws, it is mounted again at the next change. */
export function Embed({ component, samples, messages, query, onRender }: EmbedProps): ReactElement {
  const link = useMemo(() => [urlLookup(), queryLookup(query)], [query]);
  const [failure, setFailure] = useState<Failure>();
  const [attempt, setAttempt] = useState({ query, key: 0 });
  if (attempt.query !== query) {
    // A provider reports each issue once, so it is replaced too.
    setAttempt({ query, key: attempt.key + (failure ? 1 : 0) });
    setFailure(undefined);
  }

  useEffect(onRender, [onRender]);
  useEffect(() => {
    if (isPreview) sendToParent({ unmarshal: 'failure', failure });
  }, [failure]);

  function handleIssue(issue: Issue) {
    if (issue.code === 'render') setFailure({ message: messages.issue?.(issue) ?? issue.message, hasFallback: true });
    // The page has no place for a message, so whoever embeds it finds a link's mistakes on the console.
    if (issue.source === 'url' && !isPreview) console.warn(`[unmarshal] ${issue.message}`);
  }
  const handleError = (error: unknown) => setFailure({ message: messages.failed(textOf(error)), hasFallback: false });

  return (
    <>
      <ErrorBoundary key={attempt.key} onError={handleError}>
        <LinkedComponent component={component} samples={samples} link={link} onIssue={handleIssue} />
      </ErrorBoundary>
      {!isPreview && failure?.hasFallback === false && (
        <p className="unmarshal-failure" role="alert" dir={messages.dir}>
          {failure.message}
        </p>
      )}
    </>
  );
}
