import { type Issue, type LookupObject, queryLookup } from '@unmarshal/core';
import { textOf } from '@unmarshal/core/internal';
import { urlLookup } from '@unmarshal/react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { isPreview, sendToParent } from '../frames/parent.js';
import type { Failure } from '../frames/protocol.js';
import type { SiteMessages } from '../messages.js';
import type { Samples } from '../samples.js';
import type { Values } from '../saved/loader.js';
import { readNameFromQuery } from '../saved/names.js';
import { createSavedLookup, useSaved } from '../saved/use-saved.js';
import type { SiteComponent } from '../site.js';
import { useHref } from '../use-href.js';
import { ErrorBoundary } from './error-boundary.js';
import { LinkedComponent } from './linked-component.js';

interface EmbedProps {
  component: SiteComponent;
  samples: Samples;
  messages: SiteMessages;
  /** Settings that are not in the page's own query: those that the editor has sent, or those of a very long link. */
  query: string;
  /** The saved values that the editor has sent to its preview. */
  sentValues: Values | undefined;
  onRender(): void;
}

/** If the component throws, it is mounted again at the next change. */
function LoadedEmbed({
  component,
  samples,
  messages,
  query,
  saved,
  onRender,
}: EmbedProps & { saved: LookupObject }): ReactElement {
  const link = useMemo(() => [urlLookup(), queryLookup(query)], [query]);
  const [failure, setFailure] = useState<Failure>();
  const [attempt, setAttempt] = useState({ query, saved, key: 0 });
  if (attempt.query !== query || attempt.saved !== saved) {
    // A provider reports each issue once, so it is replaced too.
    setAttempt({ query, saved, key: attempt.key + (failure ? 1 : 0) });
    setFailure(undefined);
  }

  useEffect(onRender, [onRender]);
  useEffect(() => {
    if (isPreview) sendToParent({ unmarshal: 'failure', failure });
  }, [failure]);

  function handleIssue(issue: Issue) {
    if (issue.code === 'render') setFailure({ message: messages.issue?.(issue) ?? issue.message, hasFallback: true });
    // The page has no place for a message, so whoever embeds it finds a link's mistakes on the console.
    if (['url', 'sdk'].includes(issue.source) && !isPreview) console.warn(`[unmarshal] ${issue.message}`);
  }
  const handleError = (error: unknown) => setFailure({ message: messages.failed(textOf(error)), hasFallback: false });

  return (
    <>
      <ErrorBoundary key={attempt.key} onError={handleError}>
        <LinkedComponent component={component} samples={samples} link={link} saved={saved} onIssue={handleIssue} />
      </ErrorBoundary>
      {!isPreview && failure?.hasFallback === false && (
        <p className="unmarshal-failure" role="alert" dir={messages.dir}>
          {failure.message}
        </p>
      )}
    </>
  );
}

/** The component of embed.html. If the link names a saved configuration, nothing is rendered until that has loaded. */
export function Embed(props: EmbedProps): ReactElement | null {
  const {
    component: { schema, store },
    query,
    sentValues,
  } = props;
  const name = readNameFromQuery(schema, new URL(useHref()).search) || readNameFromQuery(schema, query);
  const loaded = useSaved(store, name);
  const saved = useMemo(() => (sentValues ? createSavedLookup(sentValues) : loaded?.lookup), [sentValues, loaded]);
  return saved ? <LoadedEmbed {...props} saved={saved} /> : null;
}
